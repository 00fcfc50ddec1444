import { rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { compareWork, type Comparison } from './compare.js';
import { measureLivePages } from './live.js';
import { SCRATCH } from './measure.js';
import { compareOptimizers } from './optimizers/compare-optimizers.js';
import { peerFinder } from './peers/environments.js';
import { measureGrowth, measureWorkers } from './scaling/scaling.js';
import { readSettings } from './settings.js';
import { starts } from './settle.js';
import { comparisonTable, growthTable, liveTable, optimizerTable } from './tables.js';
import { chain } from './works/chain.js';
import { examples } from './works/examples.js';
import { expansion } from './works/expansion.js';
import { leastCost } from './works/least-cost.js';
import { microgrid } from './works/microgrid.js';
import { outages } from './works/outages.js';
import { plantFiles } from './works/plant-files.js';
import { studies } from './works/studies.js';

const works = [...studies, ...examples, ...plantFiles, ...leastCost, microgrid, outages, expansion, chain];
const settings = readSettings([...works.map(({ name }) => name), 'optimizers', 'workers', 'scaling', 'live']);
const findPeer = peerFinder(settings);
const loadBefore = loadavg()[0];
rmSync(SCRATCH, { recursive: true, force: true });

const comparisons: Comparison[] = [];
for (const work of works.filter(({ name }) => settings.wants(name))) {
  const data = work.data(settings, findPeer);
  if ('missing' in data) console.log(`Skipped ${work.name}: it needs ${data.missing}.`);
  else comparisons.push(compareWork(work, data.folder, findPeer));
}
if (comparisons.length > 0) console.log(`\n${comparisonTable(comparisons)}\n`);
const faults = comparisons.flatMap(({ disagreements }) => disagreements);

const optimizers = settings.wants('optimizers') ? await compareOptimizers(findPeer('scipy')) : undefined;
if (optimizers) console.log(`${optimizerTable(optimizers)}\n`);
for (const { problem, method, ours, isRight } of optimizers ?? [])
  if (!isRight)
    faults.push(
      `optimizers: ${method} ends ${problem} at ${ours.cost}, with a violation of ${ours.violation}.`,
    );

const workers = settings.wants('workers') ? measureWorkers() : undefined;
if (workers) {
  const { cases, one, two, identical } = workers;
  const times = `${one.toFixed(1)} s on one worker and ${two.toFixed(1)} s on two`;
  console.log(`A sweep of ${cases} cases takes ${times}: ${(one / two).toFixed(2)} times as fast.\n`);
  if (!identical) faults.push('workers: cases.csv differs between one worker and two.');
}
const growth = settings.wants('scaling') ? measureGrowth() : undefined;
if (growth) console.log(`${growthTable(growth)}\n`);
const live = settings.wants('live') ? await measureLivePages() : undefined;
if (live) console.log(`${liveTable(live)}\n`);

const machine =
  `${cpus().length} × ${cpus()[0].model}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, Node ${process.version}, ` +
  `load ${loadBefore.toFixed(1)} before and ${loadavg()[0].toFixed(1)} after. ` +
  `${starts.busy} of ${starts.all} runs began on a busy machine.`;
console.log(machine);
const record = { format_version: 1, machine, comparisons, optimizers, workers, growth, live };
writeFileSync('out/bench/results.json', JSON.stringify(record, undefined, 2));
for (const fault of faults) console.error(`The answers disagree. ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
