// The functions of `node:path` that the library uses, in the spelling of the current host.
import { host } from './current-host.js';

export const resolve = (...parts: string[]): string => host().paths.resolve(...parts);
export const join = (...parts: string[]): string => host().paths.join(...parts);
export const relative = (from: string, to: string): string => host().paths.relative(from, to);
export const dirname = (path: string): string => host().paths.dirname(path);
export const basename = (path: string): string => host().paths.basename(path);
export const isAbsolute = (path: string): boolean => host().paths.isAbsolute(path);
export const pathOfUrl = (url: string): string => host().paths.ofUrl(url);
