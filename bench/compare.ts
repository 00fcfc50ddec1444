import type { Measurement } from './measure.js';
import { median } from './median.js';
import type { PeerFinder } from './peers/environments.js';
import type { PeerWork, Row, Work } from './works/work.js';

const OUR_RUNS = 5;

export interface Comparison {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly ours: Measurement;
  /** By release. */
  readonly peers: Readonly<Record<string, Measurement>>;
  readonly disagreements: readonly string[];
}

/** Several runs as one: the highest peak of memory, and the last answers, which may use what a peer found. */
function combine(all: readonly Measurement[], pick = median): Measurement {
  const times = Object.keys(all[0].times).map((key) => [key, pick(all.map((one) => one.times[key]))]);
  const megabytes = Math.max(...all.map((one) => one.megabytes));
  return { times: Object.fromEntries(times), megabytes, answers: all[all.length - 1].answers };
}

export function summarize(runs: number, run: () => Measurement, pick = median): Measurement {
  return combine(Array.from({ length: runs }, run), pick);
}

/** A sentence for each answer of a peer that Plantwright lacks, or gives otherwise. */
export function disagreements(ours: Measurement, theirs: Measurement, tolerance: number): string[] {
  return Object.entries(theirs.answers)
    .filter(([label, value]) => !(Math.abs(ours.answers[label] - value) <= tolerance * Math.abs(value)))
    .map(([label, value]) => `${label} is ${ours.answers[label]} here and ${value} there.`);
}

/** A peer counts with its fastest run. */
function runPeers(
  name: string,
  work: PeerWork,
  data: string,
  findPeer: PeerFinder,
  afterRun: () => void,
): Record<string, Measurement> {
  const found: Record<string, Measurement> = {};
  for (const peer of work.environments.flatMap((environment) => findPeer(environment) ?? [])) {
    const release = `${work.distribution} ${peer.versionOf(work.distribution)}`;
    console.error(`${name}: ${release}`);
    found[release] = summarize(
      work.runs ?? 1,
      () => {
        const measurement = work.run(peer, data);
        afterRun();
        return measurement;
      },
      (times) => Math.min(...times),
    );
  }
  return found;
}

/**
 * Plantwright counts with its median run. A shared machine's speed drifts within seconds, so its runs
 * come before and after each of the peers'.
 */
export function compareWork(work: Work, data: string, findPeer: PeerFinder): Comparison {
  const { name, rows } = work;
  const runs: Measurement[] = [];
  const runOurs = (): void => void runs.push(...Array.from({ length: OUR_RUNS }, () => work.runOurs(data)));
  console.error(`${name}: Plantwright`);
  runOurs();
  const peers = work.peers ? runPeers(name, work.peers, data, findPeer, runOurs) : {};
  const ours = combine(runs);
  const faults = Object.entries(peers).flatMap(([release, theirs]) =>
    disagreements(ours, theirs, work.peers!.tolerance).map((fault) => `${name}, beside ${release}: ${fault}`),
  );
  return { name, rows, ours, peers, disagreements: faults };
}
