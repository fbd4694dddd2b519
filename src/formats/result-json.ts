import type { PointDetails } from "../analysis/point-details.ts";
import type { Curve, Result } from "../analysis/result.ts";

/** The details of one point, and where it stands among the curves. Both count from 1. */
export interface PlacedDetails extends PointDetails {
  curve: number;
  point: number;
}

function list(entries: readonly string[], indent: string): string {
  if (entries.length === 0) return "[]";
  return `[\n${entries.map((entry) => `${indent}  ${entry}`).join(",\n")}\n${indent}]`;
}

function fields(values: object): string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
}

function writeCurve({ points, ...header }: Curve): string {
  const lines = points.map((point) => JSON.stringify({ ...point, harmonics: undefined }));
  return `{ ${fields(header).join(", ")}, "points": ${list(lines, "    ")} }`;
}

/** The status comes first and each point takes one line, so that `head` and `diff` are of use. */
export function resultToJson(result: Result, details?: readonly PlacedDetails[]): string {
  const { curves, ...header } = result;
  const lines = [...fields(header), `"curves": ${list(curves.map(writeCurve), "  ")}`];
  if (details) {
    const entries = details.map((entry) => JSON.stringify({ ...entry, skin: undefined }));
    lines.push(`"details": ${list(entries, "  ")}`);
  }
  return `{\n  ${lines.join(",\n  ")}\n}\n`;
}
