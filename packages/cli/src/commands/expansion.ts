import { dirname, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { loadExpansionStudy } from '#plant/dialects/sdom';
import { recordOfRun, REPORT_FILE, reportHtml, stemOf, summarizeChecks } from '#report';
import { expansionFiles, expansionReport, summarizeExpansion } from '#report/expansion';
import { checksOfSystem, expandCapacity, readExpansionSystem } from '#resiliency/expansion';
import type { ExpansionOptions, ExpansionResults } from '#resiliency/expansion';
import { withOutputFolder } from '../output/output-folder.js';
import { SizingProgress } from '../output/sizing-progress.js';

export interface ExpansionFlags {
  readonly out: string;
  readonly report?: boolean;
}

const warn = (message: string): void => console.warn(`warning: ${message}`);

async function expandWithProgress(options: ExpansionOptions): Promise<ExpansionResults> {
  const progress = new SizingProgress('USD');
  // No signal handler runs while HiGHS does. Node can end a script on Ctrl-C, and with it all that it calls.
  const interruptibly = <T>(work: () => T): T | undefined => {
    try {
      return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      progress.stop();
      return undefined;
    }
  };
  try {
    return await expandCapacity({
      ...options,
      signal: progress.signal,
      onProgress: progress.update,
      interruptibly,
    });
  } finally {
    progress.finish();
  }
}

/** `plantwright expansion`. */
export async function expansion(file: string, flags: ExpansionFlags): Promise<void> {
  const { options, config, files } = loadExpansionStudy(file);
  await withOutputFolder(flags.out, async (folder) => {
    const warnings: string[] = [];
    const onWarning = (message: string): void => {
      warnings.push(message);
      warn(message);
    };
    const results = await expandWithProgress({ ...options, onWarning });
    await folder.write(expansionFiles(results, stemOf(file)));
    console.log(summarizeExpansion(results));
    if (!flags.report) return;
    const record = recordOfRun([...files, ...results.system.files], dirname(resolve(file)));
    const report = expansionReport({ file, config, results, warnings }, record);
    await folder.write([{ name: REPORT_FILE, content: reportHtml(report) }]);
  });
  console.error(`Results are in ${flags.out}`);
}

/** `plantwright check` on a capacity expansion: reads its files. */
export function checkExpansion(file: string): void {
  const system = readExpansionSystem(loadExpansionStudy(file).options, warn);
  const { hours, zones, sites, units, stores } = system;
  const counts = Object.entries({ areas: zones, sites, 'thermal units': units, stores }).map(
    ([kind, list]) => `${kind} ${list.length}`,
  );
  console.log(`${file} is valid: ${hours} hours; ${counts.join(', ')}.`);
  const checks = checksOfSystem(system);
  if (checks.length > 0) console.log(summarizeChecks(checks));
}
