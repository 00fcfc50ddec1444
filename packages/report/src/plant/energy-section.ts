import { formatPercent, sum } from '#core';
import type { RunResults } from '#plant';
import type { Block, Section } from '../page/document.js';
import { amountText, type PlantView } from './buses.js';
import { flowBlocks } from './flow-chart.js';
import { monthlyBlock } from './monthly-table.js';

function curtailmentBlocks({ buses, colourOf }: PlantView): Block[] {
  const sources = buses.flatMap((bus) =>
    bus.flows
      .filter(({ role }) => role === 'curtailed')
      .map(({ technology, name, yearly }) => {
        const used = sum(
          bus.flows.map((flow) => (flow.technology === technology && flow.role === 'made' ? flow.yearly : 0)),
        );
        const amounts = [used + yearly, used, yearly].map((amount) => amountText(bus, amount));
        return {
          row: [name, ...amounts, formatPercent(yearly / (used + yearly))],
          colour: colourOf(technology),
        };
      }),
  );
  if (sources.length === 0) return [];
  return [
    {
      title: 'Curtailment in a year',
      table: [['Source', 'Available', 'Used', 'Curtailed', 'Share'], ...sources.map(({ row }) => row)],
      stacks: true,
      colours: sources.map(({ colour }) => colour),
      caption:
        'What is curtailed could have been made, but nothing could use, store or sell it.' +
        (sources.length > 1 ? ' The dispatch decides which source gives way.' : ''),
    },
  ];
}

/** The first year's flows: in all, what is curtailed, and by month. */
export function energySection({ plant, appraisal }: RunResults, view: PlantView): Section {
  const isBilled = ({ flows }: PlantView['buses'][number]): boolean =>
    flows.some(({ bills, price }) => bills ?? price);
  // The baseline's bills are those of all its grids together.
  const baseline = view.buses.filter(isBilled).length === 1 ? appraisal?.baselineBills : undefined;
  const tables = view.buses
    .filter((bus) => !bus.isMinor || isBilled(bus))
    .map((bus, i) => ({ ...monthlyBlock(bus, plant.time, baseline), folded: i > 0 && bus.flows.length < 3 }));
  const isYear = Math.abs(plant.time.years - 1) < 0.01;
  return {
    title: 'Energy',
    intro: isYear
      ? "These figures are for the plant's first year."
      : 'Yearly figures are those of the simulated period, scaled to a year.',
    blocks: [...flowBlocks(view.buses), ...curtailmentBlocks(view), ...tables],
  };
}
