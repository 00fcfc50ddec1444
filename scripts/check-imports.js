// Checks the imports under packages/ of the working folder against docs/architecture.md: which package may
// import which, who may import Node's modules, and that no files or folders import each other in a circle.
// Type-only imports and import() count, since they tie two parts of the design together as much as any.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import { findCircles } from './find-circles.js';
import { globSync } from './glob.js';
import { PACKAGES } from './packages.js';

/** Any other package may import all that come before it in `PACKAGES`. */
const ONLY_IMPORTS = { finance: ['core', 'data'] };
const RUN_ON_NODE = ['node', 'cli'];

/** It only lists what the public entries export, from wherever that is defined. */
const ENTRIES = 'plantwright';
/** It imports the installed package on behalf of users' own modules. */
const OWN_MODULES = 'packages/node/src/modules/own-modules.ts';

function faultOf(file, specifier) {
  const owner = file.split('/')[1];
  if (file === OWN_MODULES || (owner === ENTRIES && !isBuiltin(specifier))) return undefined;
  if (!PACKAGES.includes(owner)) return `${owner} is not among the packages that scripts/packages.js lists`;
  if (isBuiltin(specifier))
    return RUN_ON_NODE.includes(owner) ? undefined : `${owner} must run in a browser, so go through the host`;
  if (specifier.startsWith('.')) {
    const inside = posix.join(posix.dirname(file), specifier).startsWith(`packages/${owner}/src/`);
    return inside ? undefined : 'a relative import leaves the package';
  }
  const target = /^(?:#|@?plantwright\/)(\w+)/.exec(specifier)?.[1];
  if (target === undefined) return specifier === 'plantwright' ? 'the root import is for users' : undefined;
  const allowed = ONLY_IMPORTS[owner] ?? PACKAGES.slice(0, PACKAGES.indexOf(owner));
  if (!allowed.includes(target)) return `${owner} may not import ${target}`;
  // A public index holds every technology, so importing one would load them all at start-up.
  return specifier.startsWith('#') ? undefined : `import #${target} instead of the public index`;
}

/**
 * An import as a step between the two parts of the nearest folder that holds both its ends. A part is a
 * subfolder with all that is under it, or the folder's own files together.
 */
function folderSteps({ from, to }, isEntrance) {
  const [a, b] = [from, to].map((file) => posix.dirname(file).split('/'));
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const part = (folders, file) =>
    folders.length > shared
      ? `${folders.slice(0, shared + 1).join('/')}/`
      : isEntrance(file)
        ? file
        : `${folders.join('/')}/*.ts`;
  const step = { from: part(a, from), to: part(b, to), cause: `${from} imports ${to}` };
  return step.from === step.to ? [] : [step];
}

const imports = globSync('packages', /^\w+\/src\/.*\.c?ts$/).flatMap((file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'), true, true)
    .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
);
// A circle through several packages would break their order, so only relative imports can close one unseen.
const steps = imports
  // `?text` embeds a page's script, which is a program of its own.
  .filter(({ specifier }) => specifier.startsWith('.') && !specifier.endsWith('?text'))
  .map(({ file, specifier }) => ({
    from: file,
    to: posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts'),
  }));
// A file that lists what a folder exports stands above its subfolders, while its neighbours may lie below them.
const isEntrance = (file) => /\/(index|internal|framework|public|[\w-]+\.entry)\.ts$/.test(file);

const faults = [
  ...imports.flatMap(({ file, specifier }) => {
    const fault = faultOf(file, specifier);
    return fault ? `${file}: '${specifier}': ${fault}` : [];
  }),
  ...findCircles(steps).map((circle) =>
    ['Files import each other in a circle:', ...circle.map(({ from }) => from)].join('\n  '),
  ),
  ...findCircles(steps.flatMap((step) => folderSteps(step, isEntrance))).map((circle) =>
    [
      `Folders import each other in a circle: ${circle.map(({ from }) => from).join(', ')}`,
      ...circle.map(({ cause }) => cause),
    ].join('\n  '),
  ),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
