/** JSON in which every finite number reads back exactly, −0 included. */

const LINE_WIDTH = 100;

function writeScalar(value: unknown): string {
  return Object.is(value, -0) ? "-0" : JSON.stringify(value ?? null);
}

function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function fieldsOf(group: object): [string, unknown][] {
  return Object.entries(group).filter(([, value]) => value !== undefined);
}

export function compactJson(value: unknown): string {
  if (!isGroup(value)) return writeScalar(value);
  if (Array.isArray(value)) return `[${value.map(compactJson).join(",")}]`;
  const fields = fieldsOf(value).map(([key, item]) => `${writeScalar(key)}:${compactJson(item)}`);
  return `{${fields.join(",")}}`;
}

/** Indented, but with a short group or a matrix's row on one line. */
export function readableJson(value: unknown, indent = ""): string {
  if (!isGroup(value)) return writeScalar(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => readableJson(item, inner))
    : fieldsOf(value).map(([key, item]) => `${writeScalar(key)}: ${readableJson(item, inner)}`);
  const line = items.join(", ");
  const fits = inner.length + line.length < LINE_WIDTH && !line.includes("\n");
  if (isList && (fits || !value.some(isGroup))) return `[${line}]`;
  if (fits) return line === "" ? "{}" : `{ ${line} }`;
  const lines = `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  return isList ? `[${lines}]` : `{${lines}}`;
}
