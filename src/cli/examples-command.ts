import { SUBJECTS } from "../examples/example.ts";
import { examples } from "../examples/examples.ts";
import { parseStudy } from "../study/parse-study.ts";
import type { Environment } from "./environment.ts";
import { exampleStudy } from "./load-study.ts";

function listExamples(): string {
  const width = Math.max(...examples.map(({ name }) => name.length));
  const groups = SUBJECTS.map((subject) => {
    const lines = examples
      .filter((example) => example.subject === subject)
      .map(({ name, study }) => `  ${name.padEnd(width)}  ${study.title}`);
    return [subject, ...lines].join("\n");
  });
  return [...groups, "Solve one with: stickslip run example:NAME"].join("\n\n");
}

export function examplesCommand(name: string | undefined, { stdout }: Environment): void {
  const text =
    name === undefined ? listExamples() : JSON.stringify(parseStudy(exampleStudy(name)), null, 2);
  stdout.write(`${text}\n`);
}
