import { loadResiliencyStudy } from '#plant/dialects/sdom';
import { failingAssets, readStudy } from '#resiliency';
import { withLines } from './with-lines.js';

/** `plantwright check` on an outage study: reads its files and checks its outage against them. */
export async function checkOutageStudy(file: string): Promise<void> {
  const study = loadResiliencyStudy(file);
  const { system, evaluation } = await withLines(study, () => readStudy(study.source, study.options));
  await withLines(study, () => failingAssets(system, study.operator.failures?.reliability ?? {}));
  const assets = (['solar', 'wind', 'balancing_units', 'storage'] as const).flatMap((kind) =>
    system.assetIds(kind),
  );
  console.log(`${file} is valid: ${evaluation.nHours} hours; assets ${assets.join(', ') || 'none'}.`);
}
