import { pathOfUrl } from '../host/paths.js';

interface Frame {
  readonly name: string;
  readonly file: string;
  readonly line: string;
}

/** `at name (file:1:2)` and `at file:1:2` in V8, and `name@file:1:2` in Firefox and Safari. */
const FRAME = /^(?:\s+at (?:async )?(?:(.*?) \()?|([^\s@]*)@)(.+?)(?:\?.*)?:(\d+):\d+\)?$/;
/** Where the library's code lies within its package, as built and as source. */
const OWN_FOLDERS = /^(?:dist|packages[\\/]\w+[\\/]src)[\\/]/;
const OWN_FILE = /^(.*[\\/])(?:dist[\\/]chunks[\\/][^\\/]+|packages[\\/]core[\\/]src[\\/].+)$/;
const NOT_USERS = /^node:|^wasm:|^eval at |[\\/]node_modules[\\/]/;

function framesOf(error: unknown): Frame[] {
  const { stack = '', message = '' } = (error ?? {}) as Partial<Error>;
  return String(stack)
    .replace(message, '')
    .split('\n')
    .flatMap((text) => {
      const [, name, otherName, file, line] = FRAME.exec(text) ?? [];
      return file ? [{ name: name ?? otherName ?? '', file, line }] : [];
    });
}

/** Tells the library's files by one of them. In a user's bundle, that file is all that is known. */
function ownFiles(known: string): (file: string) => boolean {
  const root = OWN_FILE.exec(known)?.[1];
  return (file) =>
    root && file.startsWith(root) ? OWN_FOLDERS.test(file.slice(root.length)) : file === known;
}

/**
 * `file:line` of the innermost call in a user's code that led to an error. Only calls made from within
 * the caller of this function count, so that an error in a built-in model does not blame the user's script.
 */
export function placeInUserCode(error: unknown): string | undefined {
  const caller = framesOf(new Error())[1];
  if (!caller) return undefined;
  const isOwn = ownFiles(caller.file);
  const frames = framesOf(error);
  const end = frames.findIndex(({ name, file }) => name === caller.name && file === caller.file);
  const inner = frames.slice(0, end < 0 ? undefined : end);
  const frame = inner.find(({ file }) => !isOwn(file) && !NOT_USERS.test(file));
  return frame && `${frame.file.startsWith('file:') ? pathOfUrl(frame.file) : frame.file}:${frame.line}`;
}
