import type { Example } from "./example.ts";
import { wheelExamples } from "./wheels.ts";

export const examples: readonly Example[] = [...wheelExamples];

export function findExample(name: string): Example | undefined {
  return examples.find((example) => example.name === name);
}
