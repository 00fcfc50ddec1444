import { readFileSync } from 'node:fs';
import { transform } from 'sucrase';

/** A user's module as CommonJS, line for line. Its `import.meta` is the variable `__meta`. */
export function asCommonJs(path: string): string {
  const { code } = transform(readFileSync(path, 'utf8'), {
    transforms: path.endsWith('ts') ? ['typescript', 'imports'] : ['imports'],
    disableESTransforms: true,
    filePath: path,
  });
  return code.replaceAll(/\bimport\.meta\b/g, '__meta');
}
