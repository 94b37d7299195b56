#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { printable } from "./terminal.js";

// On a large machine V8 lets the heap grow to four times what is alive before it collects.
setFlagsFromString("--heap-growing-percent=50");

// Whoever was reading may go away, as `head` does. That must not end a server or an import.
process.stdout.on("error", () => undefined);
process.stderr.on("error", () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has already printed its own help or complaint.
  if (!(error instanceof CommanderError)) console.error(`copydesk: ${printable((error as Error).message)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

// A config file may leave a timer or a connection open, which must not keep a finished command alive.
process.stdout.write("", () => process.stderr.write("", () => setTimeout(() => process.exit(), 1000).unref()));
