import { buildOutageDispatch, outageOptionsOf, runOutageDispatch } from '#resiliency';
import type {
  BaselineState,
  OperatorFindings,
  OutageDispatchResults,
  OutageOptions,
  ResiliencyResults,
} from '#resiliency';
import { plotEueHeatMap, plotMetricDistribution, plotOutageDispatch, plotSurvival } from '../plots/index.js';
import type { OutputFile } from '../output-file.js';

/** The dispatch of the outage at one hour: by default, the worst. */
export function outageToDraw(
  baseline: BaselineState,
  options: OutageOptions,
  results: ResiliencyResults,
  chosenHour: number | undefined,
): Promise<OutageDispatchResults> {
  const { max_EUE } = results.metrics();
  const startHour = chosenHour ?? results.perHour.find(({ EUE }) => EUE === max_EUE)?.hour ?? 1;
  return runOutageDispatch(buildOutageDispatch(baseline, { ...outageOptionsOf(options), startHour }));
}

interface OutageFindings {
  readonly results: ResiliencyResults;
  readonly dispatch: OutageDispatchResults;
  readonly findings: OperatorFindings;
}

const PLOTS: Readonly<Record<string, (found: OutageFindings) => Promise<string>>> = {
  'eue_hist.svg': ({ results }) => plotMetricDistribution(results, { kind: 'hist' }),
  'eue_ecdf.svg': ({ results }) => plotMetricDistribution(results, { kind: 'ecdf' }),
  'eue_exceedance.svg': ({ results }) => plotMetricDistribution(results, { kind: 'exceedance' }),
  'eue_heat_map.svg': ({ results }) => plotEueHeatMap(results),
  'outage_dispatch.svg': ({ dispatch }) => plotOutageDispatch(dispatch),
  'survival_curve.svg': ({ findings }) => plotSurvival(findings),
};

/** The SVG files of an outage study. */
export async function* outagePlotFiles(found: OutageFindings): AsyncIterable<OutputFile> {
  for (const [name, plot] of Object.entries(PLOTS)) yield { name, content: await plot(found) };
}
