import { zipSync } from 'fflate/browser';
import { utf8Bytes } from '#core';
import { reportHtml, REPORT_FILE } from '../../page/report-html.js';
import { plantReport } from '../../plant/plant-report.js';
import { resultFiles } from '../../plant/result-files.js';
import type { Design } from '../protocol.js';
import type { LiveSession } from './live-session.js';

const inArchive = (path: string): string => path.replace(/^\/+/, '').replace(':', '');

/** A word of a command, which a shell takes as it is. */
function quoted(word: string): string {
  return /^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A zip of a design's study and data, with the command that runs it. */
export function studyArchive(session: LiveSession, design: Design): Uint8Array {
  const { file, flags } = session.study;
  const { files: all, config, inputs } = session.studyOf(design);
  const command = [
    `./${inArchive(file)}`,
    ...flags.library.flatMap((library) => ['--library', `./${inArchive(library)}`]),
    ...(flags.corrected ? ['--corrected'] : []),
    ...config.flatMap((flag) => ['--config', flag]),
    ...inputs.flatMap(([variable, text]) => ['--set', `${variable}=${text}`]),
  ];
  const advice = `To get the page's results again, run this here:\n\nplantwright run ${command.map(quoted).join(' ')}\n`;
  const files = Object.entries(all).map(([path, bytes]) => [inArchive(path), bytes]);
  return zipSync({ 'HOW-TO-RUN.txt': utf8Bytes(advice), ...Object.fromEntries(files) });
}

/** A zip of the result files and the report that `plantwright run` writes for a design. */
export async function resultsArchive(session: LiveSession, design: Design): Promise<Uint8Array> {
  const results = await session.resultsOf(design);
  const files: Record<string, Uint8Array> = { [REPORT_FILE]: utf8Bytes(reportHtml(plantReport(results))) };
  for (const { name, content } of resultFiles(results))
    if (content !== undefined)
      files[name] = utf8Bytes(typeof content === 'string' ? content : [...content].join(''));
  return zipSync(files, { level: 3 });
}
