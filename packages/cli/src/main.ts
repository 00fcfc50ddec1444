import { CommanderError } from 'commander';
import { EvaluationError, InputError, messageOf } from '#core';
import { hidePasswords } from './output/hide-passwords.js';
import { createProgram } from './program.js';

/** Runs the command line and returns its exit code: 0 done, 2 bad input, 1 other failures. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const isSystemError = error instanceof Error && 'syscall' in error;
    const expected = error instanceof InputError || error instanceof EvaluationError || isSystemError;
    // Anything else is a fault in the program, and its stack helps to find it.
    console.error(
      hidePasswords(`error: ${!expected && error instanceof Error ? error.stack : messageOf(error)}`),
    );
    return error instanceof InputError ? 2 : 1;
  }
}
