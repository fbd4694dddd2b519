/** All that the commands use of their process, so that tests can run them without one. */
import { EXIT_STATUS } from "./failure.ts";

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Environment {
  stdout: Output;
  stderr: Output;
  /** What relative paths start from. */
  folder: string;
  variables: NodeJS.ProcessEnv;
  /** From this call on, Ctrl-C aborts the signal instead of ending the process. */
  catchInterrupt(): AbortSignal;
}

/**
 * Where the user typed the command. `npm run cli` moves to the checkout first, and notes where it
 * came from. Any other package's script means its paths from where it runs.
 */
export function typedIn(variables: NodeJS.ProcessEnv, current: string): string {
  const isOwnScript =
    variables.npm_package_name === "stickslip" && variables.npm_lifecycle_event === "cli";
  return (isOwnScript ? variables.INIT_CWD : undefined) ?? current;
}

export function nodeEnvironment(): Environment {
  const { stdout, stderr } = process;
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave once it has seen enough.
    if (error.code === "EPIPE") return;
    stderr.write(`The output could not be written: ${error.message}\n`);
    process.exit(EXIT_STATUS.badInput);
  });
  // With no one left to tell, the result is still worth writing.
  stderr.on("error", () => undefined);

  return {
    stdout,
    stderr,
    folder: typedIn(process.env, process.cwd()),
    variables: process.env,
    catchInterrupt() {
      const controller = new AbortController();
      // Not `once`: npm passes the terminal's signal on, so one Ctrl-C can arrive twice.
      for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => controller.abort());
      return controller.signal;
    },
  };
}
