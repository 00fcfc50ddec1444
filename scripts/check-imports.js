// Fails when a package imports one that the architecture does not allow, or reaches into its files.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from './glob.js';

const MAY_IMPORT = {
  core: [],
  data: ['core'],
  converters: ['core', 'data'],
  control: ['core', 'data', 'converters'],
  resiliency: ['core', 'data', 'converters', 'control'],
  finance: ['core', 'data'],
  plant: ['core', 'data', 'converters', 'control', 'resiliency', 'finance'],
  report: ['core', 'data', 'converters', 'control', 'resiliency', 'finance', 'plant'],
  node: ['core', 'data'],
  cli: ['core', 'data', 'converters', 'control', 'resiliency', 'finance', 'plant', 'node', 'report'],
};

function faultOf(file, specifier) {
  const owner = file.split('/')[1];
  if (specifier.startsWith('.')) {
    const inside = posix.join(posix.dirname(file), specifier).startsWith(`packages/${owner}/src/`);
    return inside ? undefined : 'a relative import leaves the package';
  }
  const target = /^(?:#|@?plantwright\/)(\w+)/.exec(specifier)?.[1];
  if (target === undefined) return undefined;
  if (!MAY_IMPORT[owner].includes(target)) return `${owner} may not import ${target}`;
  // A public index holds every technology, so importing one would load them all at start-up.
  return specifier.startsWith('#') ? undefined : `import #${target} instead of the public index`;
}

for (const file of globSync('packages', /^\w+\/src\/.*\.ts$/)) {
  const code = readFileSync(file, 'utf8').replace(/\/\*\*[\s\S]*?\*\//g, '');
  for (const [, specifier] of code.matchAll(/(?:\bfrom\s+|\bimport\s*\(?\s*)'([^']+)'/g)) {
    const fault = faultOf(file, specifier);
    if (fault === undefined) continue;
    console.error(`${file}: '${specifier}': ${fault}`);
    process.exitCode = 1;
  }
}
