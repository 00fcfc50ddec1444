import { basename, dirname, isAbsolute, join, relative, resolve } from 'pathe';
import type { Paths } from './host.js';

/** Paths with forward slashes. The working folder is `/`. */
export const memoryPaths: Paths = {
  resolve: (...parts) => resolve('/', ...parts),
  relative: (from, to) => relative(resolve('/', from), resolve('/', to)),
  join,
  dirname,
  basename,
  isAbsolute,
  ofUrl: (url) => decodeURIComponent(new URL(url).pathname),
};
