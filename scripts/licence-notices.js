import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** For a library that ships no licence file: our own text in licences/, or else its author. */
function standIn(name, author) {
  const file = new URL(`licences/${name}.txt`, import.meta.url);
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : `By ${author?.name ?? author}.`;
}

/** The licence texts of the libraries bundled into the outputs of an esbuild metafile. Equal texts stand once. */
export function licenceNotices(outputs) {
  const bundled = outputs.flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(bundled.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]));
  folders.delete(undefined);
  const holders = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const shipped = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim())
      .join('\n\n');
    const text = shipped || standIn(name, author);
    holders.set(text, `${holders.get(text) ?? ''}${name} ${version} (${license})\n`);
  }
  return [...holders].map(([text, names]) => `${names}\n${text}\n`).join(`\n${'-'.repeat(72)}\n\n`);
}
