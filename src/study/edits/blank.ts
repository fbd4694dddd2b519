/** Starting values, from what the schemas declare. */
import * as z from "zod";
import { infoOf, type FieldInfo } from "../../parameters/field.ts";
import { unwrap } from "../../parameters/walk.ts";

export type Schema = z.core.$ZodType;
export type Fields = Record<string, unknown>;

/** One member of a union: a law, or a kind of structure, load or analysis. */
export interface Option {
  /** The field that tells the members apart, and this member's value of it. */
  key: string;
  tag: string;
  label: string;
  help: string;
  wheelOnly: boolean;
  shape: Record<string, Schema>;
}

/** The members of a union; none for any other schema. */
export function optionsOf(schema: Schema): Option[] {
  const union = unwrap(schema);
  if (!(union instanceof z.ZodDiscriminatedUnion)) return [];
  const key = union.def.discriminator;
  return union.options.map((option) => {
    const shape: Record<string, Schema> = (option as z.ZodObject).shape;
    const tag = String((unwrap(shape[key]) as z.ZodLiteral).value);
    const { label = tag, help = "", wheelOnly = false } = infoOf(option) ?? {};
    return { key, tag, label, help, wheelOnly, shape };
  });
}

export function optionOf(schema: Schema, tag: string): Option {
  const option = optionsOf(schema).find((candidate) => candidate.tag === tag);
  if (!option) throw new RangeError(`Unknown kind: ${tag}`);
  return option;
}

type Typical = (info: FieldInfo) => unknown;

/** The default of a schema, or else its typical value; undefined if it is optional. */
export function blankValue(schema: Schema, typical: Typical = (info) => info.typical): unknown {
  const leftOut = z.safeParse(schema, undefined);
  if (leftOut.success) return leftOut.data;
  const info = infoOf(schema);
  const value = info && typical(info);
  if (value !== undefined) return z.safeParse(schema, value).data ?? value;
  if (schema instanceof z.ZodObject) return fillIn(schema.shape, {}, typical);
  const first = optionsOf(schema).at(0);
  if (first) return fillIn(first.shape, {}, typical);
  if (schema instanceof z.ZodLiteral) return schema.value;
  if (schema instanceof z.ZodEnum) return schema.options[0];
  if (schema instanceof z.ZodArray) return [];
  if (schema instanceof z.ZodRecord) return {};
  return schema instanceof z.ZodNumber ? 0 : "";
}

/** An object of this shape that takes from `known` whatever it accepts, and is otherwise blank. */
export function fillIn(shape: Record<string, Schema>, known: Fields, typical?: Typical): Fields {
  const entries = Object.entries(shape).map(([key, schema]): [string, unknown] => {
    const fitting = known[key] === undefined ? undefined : z.safeParse(schema, known[key]).data;
    return [key, fitting ?? blankValue(schema, typical)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The name itself if it is free, or else "name 2", "name 3" and so on. */
export function unusedName(name: string, taken: readonly (string | undefined)[]): string {
  const used = new Set(taken);
  const stem = name.replace(/ \d+$/, "");
  let candidate = name;
  for (let number = 2; used.has(candidate); number++) candidate = `${stem} ${number}`;
  return candidate;
}
