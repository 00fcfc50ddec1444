#!/usr/bin/env node
const { main } = require('../dist/loader.cjs').loadEntry('cli');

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
