import * as z from "zod";
import { infoOf, type FieldInfo } from "./field.ts";
import type { FieldPath } from "./study-error.ts";

type Schema = z.core.$ZodType;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The schema without its `optional` and `default` wrappers. */
export function unwrap(schema: Schema): Schema {
  const wrapped =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault;
  return wrapped ? unwrap(schema.unwrap()) : schema;
}

/** The member of a union that `value` names by its `law` or `kind`. */
export function chosenOption(
  union: z.ZodDiscriminatedUnion,
  value: unknown,
): z.ZodObject | undefined {
  const key = union.def.discriminator;
  const tag = isRecord(value) ? value[key] : undefined;
  return union.options
    .filter((option) => option instanceof z.ZodObject)
    .find((option) => z.safeParse(option.shape[key] as Schema, tag).success);
}

/** The fields of an object, or of the union member that `value` names. */
export function shapeOf(schema: Schema, value: unknown): Record<string, Schema> | undefined {
  const inner = unwrap(schema);
  const object = inner instanceof z.ZodDiscriminatedUnion ? chosenOption(inner, value) : inner;
  return object instanceof z.ZodObject ? object.shape : undefined;
}

export interface FoundField {
  path: FieldPath;
  /** Absent where the path leaves what the schema declares. */
  schema?: Schema;
  info?: FieldInfo;
  value: unknown;
}

/** Follows `path` through a value, valid or not, and its schema together. */
export function fieldAt(root: Schema, rootValue: unknown, path: FieldPath): FoundField {
  let schema: Schema | undefined = root;
  let value = rootValue;
  for (const key of path) {
    const inner: Schema | undefined = schema && unwrap(schema);
    if (inner instanceof z.ZodArray) schema = inner.element;
    else if (inner instanceof z.ZodRecord) schema = inner.valueType;
    else schema = inner && ownValue(shapeOf(inner, value), key);
    value = ownValue(value as Record<string, unknown> | undefined, key);
  }
  return { path, schema, info: schema && infoOf(schema), value };
}

function ownValue<Value>(
  parent: Record<string, Value> | undefined | null,
  key: string | number,
): Value | undefined {
  return parent && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

/** Every declared field that has a value, parents first. */
export function* walkFields(
  schema: Schema,
  value: unknown,
  path: FieldPath = [],
): Generator<FoundField> {
  if (value === undefined) return;
  const info = infoOf(schema);
  if (info) yield { path, schema, info, value };
  if (info?.shape) return;

  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield* walkFields(inner.element, item, [...path, index]);
    }
  } else if (isRecord(value)) {
    for (const [key, child] of Object.entries(shapeOf(inner, value) ?? {})) {
      yield* walkFields(child, value[key], [...path, key]);
    }
  }
}
