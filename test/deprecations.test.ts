import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from './support/harness.js';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

// api/ is made from the built declarations, and CI fails when it is stale. So a mark there is one that users see.
const exported = readdirSync(join(ROOT, 'api')).flatMap((file) =>
  read('api', file)
    .split('// Not exported')[0]
    .trim()
    .split('\n\n')
    .map((text) => ({
      file,
      text,
      name: /^(?:abstract )?(?:class|interface|type|function|const) (\w+)/m.exec(text)[1],
      deprecated: text.startsWith('// Deprecated'),
    })),
);
const deprecated = exported.filter((entry) => entry.deprecated);

test('a name with two meanings is deprecated in both', () => {
  const ambiguous = exported.filter(({ name, text }) =>
    exported.some((other) => other.name === name && other.text !== text),
  );
  expect(new Set(ambiguous.map(({ name }) => name))).toEqual(
    new Set(['Asset', 'RunOptions', 'SampleOptions']),
  );
  expect(ambiguous.filter((entry) => !entry.deprecated)).toEqual([]);
});

test('the root import holds nothing deprecated', () => {
  expect(exported.some(({ file }) => file === 'index.txt')).toBe(true);
  expect(deprecated.filter(({ file }) => file === 'index.txt')).toEqual([]);
});

test("the manual's code names nothing deprecated", () => {
  const pages = readdirSync(join(ROOT, 'docs')).filter(
    (name) => name.endsWith('.md') && name !== 'architecture.md',
  );
  const names = new RegExp(`\\b(${deprecated.map(({ name }) => name).join('|')})\\b`, 'g');
  const uses = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    (
      read(page)
        .match(/```ts[^]*?```|(?<!`)`[^`\n]+`/g)
        ?.join()
        .match(names) ?? []
    ).map((name) => `${page}: ${name}`),
  );
  expect(uses).toEqual([]);
});
