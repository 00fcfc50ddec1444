import type { LinkedTechnology } from '#converters';
import { maxOf, minOf } from '#core';
import type { Plant } from '#plant';
import type { Trace } from '../page/charts.js';
import { capitalized, words } from '../text/labels.js';

/** A series of the plant, and where it is drawn. */
export interface PlantSeries {
  readonly panel: string;
  readonly label: string;
  readonly mark: Trace['mark'];
  readonly units: string;
  readonly values: Float64Array;
}

/** The commodities that flow between technologies or are their products, with those of the sources first. */
function commoditiesOf({ technologies }: Plant): Set<string> {
  const models = [...technologies.values()].flatMap((technology) => technology.models);
  models.sort((a, b) => Math.sign(a.context.inflows.length) - Math.sign(b.context.inflows.length));
  const flows = models.flatMap((model) => [
    ...model.context.outflows,
    ...('commodity' in model && typeof model.commodity === 'string' ? [{ commodity: model.commodity }] : []),
  ]);
  return new Set(flows.map(({ commodity }) => commodity));
}

type Wanted = readonly [variable: string | undefined, note: string, mark: Trace['mark']];

/** Only what adds to the supply is stacked, so that nothing is counted twice. */
function flowsOf(technology: LinkedTechnology, commodity: string): Wanted[] {
  const { role } = technology.performance ?? technology.models[0];
  const output = (ending: string): string | undefined => technology.output(`${commodity}_${ending}`);
  const demand = technology.input(`${commodity}_demand`);
  const served: Wanted[] = [
    [demand, 'demand', 'target'],
    [output('unmet_demand'), 'unmet demand', 'shortfall'],
  ];
  if (role === 'storage')
    return [
      [output('net_discharge'), 'net discharge', 'area'],
      [output('out'), 'delivered', 'line'],
      ...served,
    ];
  if (role === 'router') return demand ? [[output('out'), 'delivered', 'line'], ...served] : [];
  if (role === 'supply')
    return output('sold')
      ? [
          [output('out'), 'bought', 'area'],
          [output('sold'), 'sold', 'line'],
        ]
      : [];
  return [
    technology.input(`${commodity}_in`) ? [output('out'), 'passed on', 'line'] : [output('out'), '', 'area'],
    [output('consumed'), 'consumed', 'line'],
  ];
}

/** The flows of each commodity, then the states of charge, then the headrooms. Flows that stay at zero are left out. */
export function plantSeries(plant: Plant): PlantSeries[] {
  const { problem, time } = plant;
  const [flows, charges, headrooms]: PlantSeries[][] = [[], [], []];
  const read = (panel: string, owner: string, [variable, note, mark]: Wanted): PlantSeries[] => {
    if (variable === undefined || problem.describe(variable).size !== time.steps) return [];
    const { units = 'unitless' } = problem.describe(variable);
    return [
      { panel, label: note ? `${owner}: ${note}` : owner, mark, units, values: problem.getArray(variable) },
    ];
  };
  for (const commodity of commoditiesOf(plant)) {
    const title = capitalized(words(commodity));
    for (const technology of plant.technologies.values()) {
      const { name, models, performance } = technology;
      if (models.length === 0) continue;
      flows.push(...flowsOf(technology, commodity).flatMap((wanted) => read(title, name, wanted)));
      charges.push(...read('State of charge', name, [technology.output(`${commodity}_soc`), '', 'range']));
      if (performance?.role === 'router') continue;
      for (const [ending, note] of [
        ['headroom', ''],
        ['dispatch_headroom', 'with all it dispatches'],
      ]) {
        const found = read(`${title} headroom`, name, [
          technology.output(`${commodity}_${ending}`),
          note,
          'range',
        ]);
        const alone = note ? headrooms.at(-1)?.values : undefined;
        headrooms.push(...found.filter(({ values }) => values.some((value, t) => value !== alone?.[t])));
      }
    }
  }
  return [
    ...flows.filter(({ values }) => maxOf(values) > 1e-9 || minOf(values) < -1e-9),
    ...charges,
    ...headrooms,
  ];
}
