import * as z from "zod";
import { chosenOption } from "./walk.ts";

/** One alternative (a contact law, a structure): its parameters and the code that reads them. */
export interface Kind<Schema extends z.ZodObject, Built> {
  schema: Schema;
  build(parameters: z.output<Schema>): Built;
}

export function defineKind<Schema extends z.ZodObject, Built>(
  schema: Schema,
  build: (parameters: z.output<Schema>) => Built,
): Kind<Schema, Built> {
  return { schema, build };
}

type KindList = readonly [Kind<z.ZodObject, unknown>, ...Kind<z.ZodObject, unknown>[]];
type SchemasOf<Kinds extends KindList> = { [Index in keyof Kinds]: Kinds[Index]["schema"] };

export interface Family<Kinds extends KindList> {
  schema: z.ZodDiscriminatedUnion<SchemasOf<Kinds>>;
  build: (parameters: z.output<Kinds[number]["schema"]>) => ReturnType<Kinds[number]["build"]>;
}

/** Joins kinds that are told apart by the field `key`. */
export function defineFamily<const Kinds extends KindList>(
  key: string,
  kinds: Kinds,
): Family<Kinds> {
  const [first, ...others] = kinds.map((kind) => kind.schema);
  const schema = z.discriminatedUnion(key, [first, ...others]);
  const build = (parameters: Record<string, unknown>): unknown => {
    const option = chosenOption(schema, parameters);
    const kind = kinds.find((candidate) => candidate.schema === option);
    if (!kind) throw new RangeError(`Unknown ${key}: ${String(parameters[key])}`);
    return kind.build(parameters);
  };
  // Mapping over a tuple loses the types of its members.
  return { schema, build } as unknown as Family<Kinds>;
}
