import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parseDocument, visit } from 'yaml';
import { tempFolder, runCli } from '../../../test/support/harness.js';
import { yamlDocument } from '../src/study/yaml-document.js';

/** The errors, or else each value with its place in the text. */
function contentOf(document) {
  if (document.errors.length > 0) return document.errors.map(({ code, pos }) => [code, pos]);
  const found = [];
  visit(document, { Node: (_, { value, range }, path) => void found.push([path.length, range[0], value]) });
  return found;
}

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true, min: -1e9, max: 1e9 }).map(String),
  fc.constantFrom('0', '-0', '196.', '1e12', '1.e-3', '2E+2', '-0.0', '123456789012345'),
);
const run = fc
  .tuple(fc.constantFrom('', '  ', '    '), fc.array(number, { minLength: 8, maxLength: 14 }))
  .map(([indent, numbers]) => numbers.map((value) => `${indent}- ${value}`).join('\n'));
const opening = fc.constantFrom(
  'a:',
  'b: &x',
  'c:\n  d:',
  'e: |',
  'f: >-',
  'g: words',
  'h: "open',
  'i: [',
  '? ',
  'j:\n-',
);
const ending = fc.constantFrom(
  '',
  '',
  '',
  '      more',
  '  shut"',
  ']',
  '# note',
  '  - 010',
  '  - k: *x',
  '---',
);

test('long lists of numbers are read as the YAML library reads them, wherever they stand', () => {
  const text = fc
    .tuple(
      fc.constantFrom('', '', '%YAML 1.1\n---'),
      fc.array(fc.tuple(opening, run, ending), { maxLength: 3 }),
    )
    .map((parts) => parts.flat(2).join('\n'));
  fc.assert(
    fc.property(text, (yaml) => {
      const expected = parseDocument(yaml, { uniqueKeys: false, prettyErrors: false });
      expect(contentOf(yamlDocument(yaml))).toEqual(contentOf(expected));
    }),
    { numRuns: 500 },
  );
});

test('a fault below a long list is named by its own line', () => {
  const list = Array.from({ length: 50 }, (_, i) => `  - ${i}`).join('\n');
  const folder = tempFolder({ 'study.yaml': `a:\n${list}\nb: 1\nb: 2\n` });
  expect(runCli(['check', `${folder}/study.yaml`]).stderr).toContain(
    "study.yaml:53: the key 'b' is given twice",
  );
});
