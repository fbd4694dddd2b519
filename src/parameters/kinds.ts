import * as z from "zod";
import { chosenOption } from "./walk.ts";

/** One alternative (a contact law, a structure): its parameters and the code that reads them. */
export interface Kind<Schema extends z.ZodObject, Built, Context> {
  schema: Schema;
  build(parameters: z.output<Schema>, context: Context): Built;
}

/** The context is whatever else a kind needs to know, such as the wheel that a damper sits on. */
export function defineKind<Schema extends z.ZodObject, Built, Context = unknown>(
  schema: Schema,
  build: (parameters: z.output<Schema>, context: Context) => Built,
): Kind<Schema, Built, Context> {
  return { schema, build };
}

type AnyKind = Kind<z.ZodObject, unknown, unknown>;
type KindList = readonly [AnyKind, ...AnyKind[]];
/** What satisfies every kind of the list: no argument at all if none reads a context. */
type ContextOf<Kinds extends KindList> = Kinds[number]["build"] extends (
  parameters: never,
  context: infer Context,
) => unknown
  ? unknown extends Context
    ? []
    : [context: Context]
  : never;
type SchemasOf<Kinds extends KindList> = { [Index in keyof Kinds]: Kinds[Index]["schema"] };

export interface Family<Kinds extends KindList> {
  schema: z.ZodDiscriminatedUnion<SchemasOf<Kinds>>;
  build: (
    parameters: z.output<Kinds[number]["schema"]>,
    ...context: ContextOf<Kinds>
  ) => ReturnType<Kinds[number]["build"]>;
}

/** Joins kinds that are told apart by the field `key`. */
export function defineFamily<const Kinds extends KindList>(
  key: string,
  kinds: Kinds,
): Family<Kinds> {
  const [first, ...others] = kinds.map((kind) => kind.schema);
  const schema = z.discriminatedUnion(key, [first, ...others]);
  const build = (parameters: Record<string, unknown>, context: unknown): unknown => {
    const option = chosenOption(schema, parameters);
    const kind = kinds.find((candidate) => candidate.schema === option);
    if (!kind) throw new RangeError(`Unknown ${key}: ${String(parameters[key])}`);
    return kind.build(parameters, context);
  };
  // Mapping over a tuple loses the types of its members.
  return { schema, build } as unknown as Family<Kinds>;
}
