// Runs the examples of doc comments in one process, which is far quicker than one each, and prints the failures.
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setHost } from 'plantwright/core';

const MULTIPLES = { million: 1e6, billion: 1e9 };

/** @param said As a comment gives it, to four figures: `1,234` or `5.75 million`. */
globalThis.expectAbout = (value, said) => {
  const [digits, word] = said.split(' ');
  const expected = Number(digits.replaceAll(',', '')) * (MULTIPLES[word] ?? 1);
  if (!(Math.abs(value - expected) <= 1e-3 * Math.abs(expected)))
    throw new Error(`it prints ${value}, but its comment says ${said}`);
};
globalThis.fetch = () => Promise.reject(new Error('an example must not download'));

const print = console.log;
console.log = () => undefined;
const files = process.argv.slice(2);
for (const file of files) {
  await import(pathToFileURL(file).href).catch((error) => print(`${basename(file)}: ${error.message}`));
  setHost(undefined);
}
print(`${files.length} ran`);
