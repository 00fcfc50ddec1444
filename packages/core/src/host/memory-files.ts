import { concatBytes, utf8Bytes } from './bytes.js';
import type { FileInfo, FileStore, OpenFile } from './host.js';
import { memoryPaths } from './memory-paths.js';

const { resolve } = memoryPaths;

/** Files in memory. A folder exists while it holds a file. */
export class MemoryFiles implements FileStore {
  /** Each file is kept in the parts that were appended, until it is read. */
  readonly #files = new Map<string, { parts: Uint8Array[]; bytes: number }>();

  info(path: string): FileInfo | undefined {
    const file = this.#files.get(resolve(path));
    if (file) return { kind: 'file', bytes: file.bytes };
    return resolve(path) === '/' || this.#names(path).length > 0 ? { kind: 'folder', bytes: 0 } : undefined;
  }

  read(path: string, range?: { start: number; length: number }): Uint8Array {
    const file = this.#files.get(resolve(path));
    if (!file) throw new Error(`there is no file ${resolve(path)} in memory.`);
    if (file.parts.length > 1) file.parts = [concatBytes(file.parts)];
    return file.parts[0].slice(range?.start, range && range.start + range.length);
  }

  list(folder: string): string[] {
    if (this.info(folder)?.kind !== 'folder')
      throw new Error(`there is no folder ${resolve(folder)} in memory.`);
    return this.#names(folder);
  }

  write(path: string, content: string | Uint8Array | Iterable<string>): void {
    const whole = ArrayBuffer.isView(content)
      ? new Uint8Array(content as Uint8Array)
      : concatBytes(Array.from(typeof content === 'string' ? [content] : content, utf8Bytes));
    this.#files.set(resolve(path), { parts: [whole], bytes: whole.length });
  }

  append(path: string, text: string): void {
    const file = this.#files.get(resolve(path));
    if (!file) return this.write(path, text);
    const part = utf8Bytes(text);
    file.parts.push(part);
    file.bytes += part.length;
  }

  open(path: string, mode: 'replace' | 'extend'): OpenFile {
    if (mode === 'replace') this.remove(path);
    this.append(path, '');
    return { append: (text) => this.append(path, text), close: () => undefined };
  }

  truncate(path: string, bytes: number): void {
    this.write(path, this.read(path, { start: 0, length: bytes }));
  }

  rename(from: string, to: string): void {
    const content = this.read(from);
    this.remove(from);
    this.write(to, content);
  }

  remove(path: string): void {
    this.#files.delete(resolve(path));
  }

  #names(folder: string): string[] {
    const start = resolve(folder).replace(/\/?$/, '/');
    const inside = [...this.#files.keys()].filter((path) => path.startsWith(start));
    return [...new Set(inside.map((path) => path.slice(start.length).split('/')[0]))].sort();
  }
}
