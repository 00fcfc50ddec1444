import { buildSync } from 'esbuild';
import { licenceNotices } from './licence-notices.js';

/** Bundles a page's `browser/main.ts` or `browser/style.css` into text that can stand inline, with esbuild's record of it. */
export function pageText(file) {
  const { metafile, outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  const [output] = Object.values(metafile.outputs);
  // A page is passed on by itself, so it carries the notices of its libraries.
  const notices = licenceNotices([output]);
  // A browser reads CRLF as LF, and the script would then no longer match its hash.
  const text =
    (notices && `/*!\n${notices.replaceAll('*/', '* /').replaceAll('\r', '')}*/\n`) + outputFiles[0].text;
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`${file} cannot be put inline.`);
  return { text, output };
}
