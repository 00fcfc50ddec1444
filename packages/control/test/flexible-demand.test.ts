import { expect, test } from '@jest/globals';
import { flexibleDemand } from '../src/parts/flexible-demand.js';

test('a load exactly on the edge of a band is lifted as in H2Integrate 0.7', () => {
  const wanted = [100, 65, 80, 65, 100, 85, 30, 40].map((megawatts) => 1000 * megawatts);
  const limits = { rated: 1e5, turndown: 0.3, rampUp: 0.2, rampDown: 0.1, minUtilization: 0.85 };
  const megawatts = [...flexibleDemand(wanted, limits)].map((load) => Math.round(load) / 1000);
  expect(megawatts).toEqual([100, 90, 80, 82.5, 90, 85, 75, 77.5]);
});
