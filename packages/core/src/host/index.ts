export { concatBytes, hexOf, utf8Bytes } from './bytes.js';
export { capability, host, setDefaultHost, setHost } from './current-host.js';
export { exists, isFile, readUtf8, writeFileAtomically } from './files.js';
export type * from './host.js';
export { basename, dirname, isAbsolute, join, relative, resolve } from './paths.js';
export { sha256 } from './sha256.js';
export { recalled, withMemo } from './recalled.js';
