import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StudyJob } from '../jobs/study.js';
import { measureCli, measureJob, measurePeer, scratchFolder, type Measurement } from '../measure.js';
import type { PeerWork, Work } from './work.js';

export interface StudyWork extends Pick<Work, 'name' | 'rows'>, Pick<PeerWork, 'tolerance' | 'runs'> {
  /** The folder among H2Integrate's examples. Plantwright runs 0.7's, and each release its own. */
  readonly example: string;
  readonly job: StudyJob;
  /** What 0.10.0 spells otherwise, or false where its example does other work. */
  readonly h10?: Partial<StudyJob> | false;
  /** Whether the example is 0.10.0's alone. Plantwright then runs that one. */
  readonly isCurrent?: boolean;
  /** Text to replace in the example's tech_config.yaml. */
  readonly edit?: readonly [from: string, to: string];
}

/** A copy for each run, because the peers write beside their inputs and would find their own caches. */
function copyExample(root: string, { example, edit }: StudyWork): string {
  const folder = scratchFolder();
  const source = join(root, 'examples', example);
  for (const file of readdirSync(source).filter((name) => name.endsWith('.yaml'))) {
    let text = readFileSync(join(source, file), 'utf8');
    if (edit && file === 'tech_config.yaml') {
      if (!text.includes(edit[0])) throw new Error(`${join(source, file)} has no '${edit[0]}'.`);
      text = text.replace(...edit);
    }
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

function runWhole({ study, library = '', set = [], answers }: StudyJob): Measurement {
  const out = scratchFolder();
  const settings = set.flatMap(([name, value, units]) => ['--set', `${name}=${value} ${units}`]);
  const measurement = measureCli(['run', study, '--library', library, '--out', out, ...settings]);
  const { outputs } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  const found = Object.entries(answers).map(([label, name]) => [label, outputs[name].value]);
  return { ...measurement, answers: Object.fromEntries(found) };
}

/** One of H2Integrate's examples as a work. */
export function studyWork(work: StudyWork): Work {
  return {
    name: work.name,
    rows: work.rows,
    peers: {
      distribution: 'h2integrate',
      environments: work.isCurrent ? ['h10'] : work.h10 === false ? ['h07'] : ['h07', 'h10'],
      runs: work.runs,
      tolerance: work.tolerance,
      run(peer) {
        const job = { ...work.job, ...(peer.name === 'h10' && work.h10) };
        return measurePeer(peer, 'h2integrate_study', job, copyExample(peer.packages, work));
      },
    },
    data(settings, findPeer) {
      if (work.isCurrent) {
        const folder = settings.current ?? findPeer('h10')?.packages;
        return folder ? { folder } : { missing: "H2Integrate 0.10's examples, from --current or --peers" };
      }
      const folder = settings.h2integrate ?? findPeer('h07')?.packages;
      return folder ? { folder } : { missing: "H2Integrate's examples, from --h2integrate or --peers" };
    },
    runOurs(library) {
      const job = { ...work.job, study: join(copyExample(library, work), work.job.study), library };
      return work.rows[0].time === 'process' ? runWhole(job) : measureJob('study', job);
    },
  };
}
