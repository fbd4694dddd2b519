#!/usr/bin/env node
import { nodeEnvironment } from "./environment.ts";
import { runCli } from "./program.ts";

// Setting the status, unlike exiting, lets a slow pipe take all of the output.
process.exitCode = await runCli(process.argv.slice(2), nodeEnvironment());
