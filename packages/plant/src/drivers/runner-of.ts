import type { CaseLayout, Point, Readings } from '#core/drivers';
import type { TaskRunner } from '#core/executors';
import type { YearsLayout } from './every-year.js';
import type { PlantCases } from './plant-cases.js';

/** What runs a layout's points: the cases themselves, or those of every weather year. */
export async function runnerOf(
  cases: PlantCases,
  layout: CaseLayout | YearsLayout,
): Promise<TaskRunner<Point, Readings>> {
  return 'yearOfProbe' in layout
    ? new (await import('./every-year.js')).EveryYearCases(cases, layout)
    : cases;
}
