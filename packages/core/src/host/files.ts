import { host } from './current-host.js';
import type { FileStore } from './host.js';

export function exists(path: string): boolean {
  return host().files.info(path) !== undefined;
}

export function isFile(path: string): boolean {
  return host().files.info(path)?.kind === 'file';
}

/** A file that Plantwright wrote, or code. Users' data needs `readText`, which knows other encodings. */
export function readUtf8(path: string): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(host().files.read(path));
}

/** Writes a file, creating its folder, so that a reader sees the old content or all of the new. */
export const writeFileAtomically: FileStore['write'] = (path, content) => host().files.write(path, content);
