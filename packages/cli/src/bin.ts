#!/usr/bin/env node
import { CommanderError } from 'commander';
import { exitCodeOf } from './errors.js';
import { createProgram } from './program.js';
import { printError } from './terminal.js';

// A reader such as `head` may stop listening, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const exitCode = exitCodeOf(error);
    // Only a fault of our own earns a stack trace.
    printError(String(error instanceof Error ? (exitCode ? error.message : error.stack) : error));
    process.exitCode = exitCode ?? 1;
  }
}
