import { host, join } from '#core';
import type { ResiliencyStudy } from './load-resiliency-study.js';

/** The study's own files, and its saved design or every table in the two folders that it names. */
export function inputFilesOf({
  files,
  source,
  options: { inputsDir, baselineSoc },
}: ResiliencyStudy): string[] {
  const tables =
    typeof source !== 'string'
      ? [source.designFile]
      : [source, inputsDir!].flatMap((folder) =>
          host()
            .files.list(folder)
            .flatMap((name) => (/\.csv$/i.test(name) ? join(folder, name) : [])),
        );
  return [...new Set([...files, ...tables, ...(baselineSoc ? [baselineSoc] : [])])];
}
