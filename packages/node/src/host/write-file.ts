import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { renamePatiently } from './rename.js';

function writeParts(path: string, parts: Iterable<string | Uint8Array>): void {
  const file = openSync(path, 'wx');
  try {
    for (const part of parts) writeFileSync(file, part);
  } finally {
    closeSync(file);
  }
}

/**
 * Writes a file, creating its folder, so that a reader sees the old content or all of the new.
 * @param content A long text can come in parts, so that it is never in memory whole.
 */
export function writeFileAtomically(path: string, content: string | Uint8Array | Iterable<string>): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeParts(
      draft,
      typeof content === 'string' || ArrayBuffer.isView(content) ? [content as string | Uint8Array] : content,
    );
    renamePatiently(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
