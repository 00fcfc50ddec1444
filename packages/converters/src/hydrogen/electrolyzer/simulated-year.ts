import type { TimeGrid } from '#data';
import { ClusterHistory } from './cluster-history.js';
import { ClusterLoads } from './cluster-loads.js';
import type { PemStack } from './stack.js';
import { StepProduction } from './step-production.js';
import { YearProduction } from './year-production.js';

/** The steps from `start` up to `end`, which stand for one year of the plant's life. */
export interface SimulatedYear {
  readonly start: number;
  readonly end: number;
  readonly loads: ClusterLoads;
  readonly history: ClusterHistory;
  readonly steps: StepProduction;
  readonly total: YearProduction;
}

/** The period in equal parts of about a year. A shorter period is one part. */
export function simulatedYears(
  time: TimeGrid,
  stack: PemStack,
  countsEachWeek: boolean = false,
): SimulatedYear[] {
  const count = Math.min(time.steps, Math.max(1, Math.round(time.years)));
  return Array.from({ length: count }, (_, i) => {
    const [start, end] = [i, i + 1].map((part) => Math.round((part * time.steps) / count));
    const loads = new ClusterLoads(end - start, time.stepHours, stack);
    const history = new ClusterHistory(loads, time.stepSeconds, countsEachWeek);
    const total = new YearProduction(loads, history, time.steps / loads.steps / time.years);
    return { start, end, loads, history, steps: new StepProduction(loads, history), total };
  });
}
