import { CaseRunner, type CaseLayout, type Point, type Readings } from '#core/drivers';
import { checkIds } from '../books/plant-books.js';
import { InProcessExecutor, type TaskRunner } from '#core/executors';
import { planOptimization } from './plan-optimization.js';
import type { PlantCases } from './plant-cases.js';

/** Cases in each of which the study's optimizer runs, from the study's own start. */
export function optimizedCases(cases: PlantCases, { probes }: CaseLayout): TaskRunner<Point, Readings> {
  return {
    async run(point) {
      try {
        const { plant, runner } = await cases.at(point);
        runner.place(point);
        const optimization = plant.study.config.driver_config.driver!.optimization!;
        const search = await planOptimization(plant, optimization, new InProcessExecutor());
        const { plant: best } = await search({});
        const readings = new CaseRunner(best.problem, { factors: [], probes }).run([]);
        return { ...readings, checks: checkIds(best) };
      } finally {
        cases.dispose();
      }
    },
  };
}
