import { EvaluationError, messageOf } from '#core';
import type { Point, Readings } from '#core/drivers';
import type { TaskHost, TaskRunner } from '#core/executors';
import { PlantCases } from './plant-cases.js';
import type { PlantContext } from './plant-model.js';
import { pathMover, unpackStudy } from './portable-study.js';
import { isConfigPath } from './read-design.js';
import { runnerOf } from './runner-of.js';

/** Builds a study on a worker. */
export async function startPlant(
  context: PlantContext,
  host: TaskHost,
): Promise<TaskRunner<Point, Readings>> {
  const { study, outputDir, download, quietChecks, allowCode, assignments, layout } = context;
  const options = { outputDir: outputDir && host.localPath(outputDir), download, quietChecks, allowCode };
  const cases = new PlantCases(unpackStudy(study, host), options, assignments, layout);
  // A worker that cannot build the plant must stop the run, not fail its cases one by one.
  if (!layout.factors.some(({ variable }) => isConfigPath(variable))) await cases.at([]);
  const runner = context.optimizes
    ? (await import('./optimized-cases.js')).optimizedCases(cases, layout)
    : await runnerOf(cases, layout);
  const move = pathMover(study.files, host);
  const root = host.localPath('/').slice(0, -1);
  // Messages name the user's own files, not the copies here.
  const restore = (message: string): string => (root ? message.replaceAll(root, '') : message);
  return {
    async run(point) {
      try {
        const readings = await runner.run(point.map(move));
        return { ...readings, warnings: readings.warnings.map(restore) };
      } catch (error) {
        // Its cause says whether it is fatal.
        throw new EvaluationError(restore(messageOf(error)), { cause: error });
      }
    },
  };
}
