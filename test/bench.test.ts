import { expect, jest, test } from '@jest/globals';
import { compareWork, disagreements } from '../bench/compare.js';
import { comparisonTable } from '../bench/tables.js';

const measured = (seconds, answers = {}) => ({ times: { process: seconds }, megabytes: 100, answers });
const rows = [{ label: 'A study', time: 'process', target: 15 }];

test('an answer that differs, is not a number or is absent disagrees with the peer', () => {
  const ours = measured(1, { near: 100.4, far: 100.6, broken: NaN });
  const theirs = measured(1, { near: 100, far: 100, broken: 100, absent: 100 });
  const labels = disagreements(ours, theirs, 0.005).map((fault) => fault.split(' ')[0]);
  expect(labels).toEqual(['far', 'broken', 'absent']);
});

test("our median run is taken around the peer's runs, and compared with its fastest", () => {
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const peerSeconds = [9, 7];
  let ourSeconds = 1;
  const run = () => (ourSeconds++, measured(peerSeconds.shift()));
  const work = {
    name: 'study',
    rows,
    runOurs: () => measured(ourSeconds),
    peers: { distribution: 'peer', environments: ['h07'], runs: 2, tolerance: 0, run },
  };
  const { ours, peers } = compareWork(work, '', () => ({ versionOf: () => '1' }));
  expect([ours.times.process, peers['peer 1'].times.process]).toEqual([2, 7]);
});

test('the ratio is to the faster peer, and is withheld when answers disagree', () => {
  const peers = { slow: measured(20), fast: measured(6) };
  const comparison = { name: 'study', rows, ours: measured(0.5), peers, disagreements: [] };
  expect(comparisonTable([comparison])).toMatch(/500 ms +\| 6 s \(fast\) +\| 12× +\| 15×, missed/);
  expect(comparisonTable([{ ...comparison, disagreements: ['LCOH'] }])).not.toContain('12×');
});
