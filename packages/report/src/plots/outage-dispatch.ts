import { addInto } from '#core';
import { LOSS_THRESHOLD, stepsIn, type OutageDispatchResults } from '#resiliency';
import { ALERT, SPARE, USUAL } from '../text/colours.js';
import { stepDate } from '../text/dates.js';
import { drawFigure, type FigureOptions } from './figure.js';

const STORE_COLOURS = [USUAL.store, ...SPARE];

interface Layer {
  readonly label: string;
  readonly colour: string;
  /** MW to the load; below zero, MW taken from the bus. */
  readonly power: Float64Array;
}

function storeColour(index: number): string {
  return STORE_COLOURS[index % STORE_COLOURS.length];
}

function layersOf(dispatch: OutageDispatchResults): Layer[] {
  const net = (added: readonly Float64Array[], taken?: Float64Array): Float64Array => {
    const power = new Float64Array(dispatch.load.length);
    for (const series of added) addInto(power, series);
    if (taken) addInto(power, taken, -1);
    return power;
  };
  const stores = Object.entries(dispatch.pdisTrajectory).map(([id, discharge], i) => {
    return { label: id, colour: storeColour(i), power: net([discharge], dispatch.pchaTrajectory[id]) };
  });
  const others = (layers: Layer[]): Layer[] =>
    layers.filter(({ power }) => power.some((value) => Math.abs(value) > LOSS_THRESHOLD));
  return [
    ...others([
      {
        label: 'Must-run',
        colour: USUAL.source,
        power: net([dispatch.nuclear, dispatch.hydro, dispatch.otherRenewables]),
      },
      { label: 'Wind', colour: USUAL.wind, power: net(Object.values(dispatch.pwindTrajectory)) },
      { label: 'Solar', colour: USUAL.solar, power: net(Object.values(dispatch.psolarTrajectory)) },
      { label: 'Thermal', colour: USUAL.converter, power: net(Object.values(dispatch.pthermalTrajectory)) },
      { label: 'Grid', colour: USUAL.supply, power: net([dispatch.pimp], dispatch.pexp) },
    ]),
    ...stores,
    ...others([{ label: 'Unserved', colour: ALERT, power: dispatch.unserved }]),
  ];
}

/** What serves the load in each hour of one outage, and what the stores hold, as the text of an SVG file. */
export async function plotOutageDispatch(
  dispatch: OutageDispatchResults,
  options: FigureOptions = {},
): Promise<string> {
  const { window, durationHours, stepHours, load, socTrajectory } = dispatch;
  const layers = layersOf(dispatch);
  const bars = layers.flatMap(({ colour, power }) =>
    [...power].flatMap((value, from) => (value === 0 ? [] : { from, to: from + 1, value, colour })),
  );
  const charges = Object.entries(socTrajectory).map(([id, series]) => [window.stores[id].initial, ...series]);
  const x = {
    label: `${stepHours === 1 ? 'Hours' : `Steps of ${stepHours} h`} since the outage began`,
    domain: [0, window.hours],
  };
  const ends = [stepsIn(dispatch, durationHours)].filter((end) => end < window.hours);
  return drawFigure(
    {
      title: `Dispatch in the ${durationHours}-hour outage that starts at ${stepHours === 1 ? 'hour' : 'step'} ${window.startHour} (${stepDate(window.startHour, stepHours)})`,
      legend: [...layers.map(({ label, colour }) => [label, colour] as const), ['Load', '#000000']],
      panels: (plot) => {
        const endLine = (): ReturnType<typeof plot.ruleX> => plot.ruleX(ends, { strokeDasharray: '4 3' });
        const power = {
          x,
          y: { label: 'Power (MW); charging and exports are below zero', grid: true, nice: true },
          color: { type: 'identity' as const },
          marks: [
            plot.rectY(bars, {
              x1: 'from',
              x2: 'to',
              y: 'value',
              fill: 'colour',
              shapeRendering: 'crispEdges',
            }),
            plot.lineY([...load, load[load.length - 1]], { curve: 'step-after', stroke: '#000000' }),
            plot.ruleY([0]),
            endLine(),
            plot.text(ends, {
              x: (hour: number) => hour,
              text: () => 'Outage ends',
              frameAnchor: 'top',
              dy: -14,
              dx: 4,
              textAnchor: 'start',
            }),
          ],
        };
        const lines = charges.map((series, i) =>
          plot.lineY(series, { stroke: storeColour(i), strokeWidth: 2 }),
        );
        const stored = {
          x,
          y: { label: 'Stored energy (MWh)', grid: true, nice: true },
          marks: [plot.ruleY([0]), ...lines, endLine()],
        };
        return charges.length > 0 ? [power, stored] : [power];
      },
    },
    options,
  );
}
