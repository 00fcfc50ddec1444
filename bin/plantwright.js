#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on, this keeps compiled code from one run to the next.
module.enableCompileCache?.();
const { main } = await import('../dist/cli.js');

// Node would otherwise end with success when nothing is left that could settle a promise.
function reportStall() {
  console.error("error: the run waits for something that never comes. Check your models' setup().");
  process.exitCode = 1;
}

// Nor may a model's process.exit(0) pass for success.
function reportExit(code) {
  if (code % 256 !== 0) return;
  console.error('error: a model called process.exit(0), so the run did not finish. Throw an error instead.');
  process.exitCode = 1;
}

process.once('beforeExit', reportStall).once('exit', reportExit);
main(process.argv.slice(2)).then((code) => {
  process.off('beforeExit', reportStall).off('exit', reportExit);
  process.exitCode = code;
});
