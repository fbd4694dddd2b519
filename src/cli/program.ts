import { Command, CommanderError } from "commander";
import type { Environment } from "./environment.ts";
import { examplesCommand } from "./examples-command.ts";
import { describeFailure, EXIT_STATUS, type ExitStatus } from "./failure.ts";
import { printableLines } from "./printable.ts";
import { runCommand, type RunFlags } from "./run-command.ts";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const RUN_HELP = `
Examples:
  stickslip run example:mistuned-wheel --out wheel.csv
  stickslip run blade.json --set 'contacts[*].slipForce=40' --details peak --out result.json

Exit status: 0 complete, 1 partial, 2 bad input. Ctrl-C writes the points found so far.`;

/** Carries out one command line, given without the program's name. It never throws. */
export async function runCli(args: string[], environment: Environment): Promise<ExitStatus> {
  const { stdout, stderr } = environment;
  let status: ExitStatus = EXIT_STATUS.complete;

  const program = new Command("stickslip")
    .description("Vibration with friction and contact.")
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(printableLines(text)),
    });
  program
    .command("run")
    .description("solve a study")
    .argument("<study>", "a study file, a link from the page, or example:NAME")
    .option("--out <file>", "write a .json or .csv file, instead of JSON on standard output")
    .option("--set <path=value>", "change a field first; may be repeated", collect)
    .option("--details <peak|N>", "add a point's harmonics and loops; may be repeated", collect)
    .addHelpText("after", RUN_HELP)
    .action(async (source: string, flags: RunFlags) => {
      status = await runCommand(source, flags, environment);
    });
  program
    .command("examples")
    .description("list the built-in studies, or print one")
    .argument("[name]", "the example to print, with its defaults written out")
    .action((name?: string) => examplesCommand(name, environment));

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    // Commander has printed its message already, and throws after --help too.
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? EXIT_STATUS.complete : EXIT_STATUS.badInput;
    }
    const failure = describeFailure(error);
    stderr.write(`${failure.message}\n`);
    return failure.status;
  }
}
