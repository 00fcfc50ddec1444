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

process.once('beforeExit', reportStall);
main(process.argv.slice(2)).then((code) => {
  process.off('beforeExit', reportStall);
  process.exitCode = code;
});
