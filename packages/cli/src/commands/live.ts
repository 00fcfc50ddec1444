import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { formatNumber, InputError, setHost } from '#core';
import { findBuiltFile } from '#node';
import { OWN_MODULES } from '#node/modules';
import { LIVE_FILE, livePage, LiveSession, PageHost, surveyOf } from '#report/live';
import type { LiveData, PackedStudy } from '#report/live';
import { withOutputFolder } from '../output/output-folder.js';
import { ProgressBar } from '../output/progress-bar.js';
import { packStudy, type PackFlags } from './pack-study.js';

export interface LiveFlags extends PackFlags {
  readonly out: string;
}

/** Many mail servers refuse more. */
const LARGE_MB = 10;

function builtFile(name: string): Buffer {
  const url = findBuiltFile(name);
  if (url) return readFileSync(url);
  throw new InputError(`A live page needs Plantwright's own dist/${name}, which was not found.`);
}

/** Runs the study as the page will, from its packed files alone, so that a page that cannot work is never written. */
async function firstRun(study: PackedStudy): Promise<Pick<LiveData, 'survey' | 'first'>> {
  const bar = new ProgressBar('rounds of sizing');
  let rounds = 0;
  setHost(new PageHost(study, OWN_MODULES));
  try {
    const survey = await surveyOf(study);
    const session = new LiveSession(study, survey);
    const onProgress = (): void => bar.update(++rounds, undefined, '');
    return { survey, first: await session.run(session.asWritten(), { onProgress }) };
  } finally {
    setHost(undefined);
    bar.finish();
  }
}

function pageOf(study: PackedStudy, run: Pick<LiveData, 'survey' | 'first'>): string {
  const squeeze = (bytes: Uint8Array): string => gzipSync(bytes).toString('base64');
  const files = Object.fromEntries(
    Object.entries(study.files).map(([path, bytes]) => [path, squeeze(bytes)]),
  );
  return livePage(
    {
      ...run,
      engine: squeeze(builtFile('live-engine.js')),
      study: { ...study, files, solver: squeeze(study.solver) },
    },
    builtFile('live-engine-notices.txt').toString(),
  );
}

/** `plantwright live`. */
export async function live(file: string, flags: LiveFlags): Promise<void> {
  await withOutputFolder(flags.out, async (folder) => {
    const study = { ...(await packStudy(file, flags)), solver: builtFile('highs.wasm') };
    const page = pageOf(study, await firstRun(study));
    await folder.write([{ name: LIVE_FILE, content: page }]);
    const megabytes = Buffer.byteLength(page) / 1e6;
    console.log(`The page contains the study and its input data, which anyone who has it can read:`);
    for (const path of Object.keys(study.files)) console.log(`  ${path.replace(/^\//, '')}`);
    if (megabytes > LARGE_MB) console.warn(`warning: a page over ${LARGE_MB} MB may be too large for mail.`);
    console.log(
      `Open ${join(flags.out, LIVE_FILE)} in a browser (${formatNumber(+megabytes.toFixed(1))} MB).`,
    );
  });
}
