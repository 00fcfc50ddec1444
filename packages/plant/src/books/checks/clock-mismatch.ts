import type { Declared } from '#converters';
import { isPort, valueOfPort } from '#converters/assets';
import { maxOf, minOf, sum, type Check } from '#core';
import { noticesOf, type TimeGrid } from '#data';
import type { Ledger, Run } from '../ledger/ledger.js';

const id = 'clock-mismatch';
/** Local noon is within this many hours of the sun's on any civil clock, and so is a tilted array's peak. */
const FARTHEST_NOON = 3;
/** A stated zone gets more room: western China keeps Beijing's time, three hours ahead of the sun. */
const FARTHEST_STATED_NOON = 3.5;

/** The sum of a series for each hour of the day. */
function byHour(series: Readonly<Float64Array>, { stepHours, start }: TimeGrid): Float64Array {
  const sums = new Float64Array(24);
  const first = start.seconds / 3600;
  for (let t = 0; t < series.length; t++) sums[Math.floor(first + (t + 0.5) * stepHours) % 24] += series[t];
  return sums;
}

/** The hour about which a day's values gather: their mean on the circle of the clock. */
function centralHour(sums: Float64Array): number {
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    sum(sums.map((value, hour) => value * part(((hour + 0.5) * Math.PI) / 12))),
  );
  return ((Math.atan2(y, x) * 12) / Math.PI + 24) % 24;
}

/** Whether a series that the study gives changes with the hour of the day. */
function isDaily({ wiring }: Ledger, declared: Declared | undefined, time: TimeGrid): boolean {
  const values = isPort(declared) && !wiring.sourceOf(declared) ? valueOfPort(declared) : 0;
  if (typeof values === 'number') return false;
  const sums = byHour(values, time);
  return maxOf(sums) - minOf(sums) > 0.1 * maxOf(sums);
}

/** A load or a tariff with no dates states no clock, so only the hour of the sun shows that the two differ. */
function* sunAtNight(ledger: Ledger): Iterable<Check> {
  const { network } = ledger;
  for (const { technology, model, asset } of network.ofKind('source')) {
    const { time } = model;
    // A study may keep all its series on UTC, wherever it is.
    if (asset.resource !== 'solar' || time.timezone === 0 || time.stepHours > 1 || time.hours < 48) continue;
    const local = network.parts.find((part) => {
      const { buyPrice, sellPrice } =
        part.asset.kind === 'supply' ? ledger.pricesOf(part) : ({} as Record<string, undefined>);
      const demand = part.asset.kind === 'load' ? part.asset.demand : undefined;
      return [demand, buyPrice, sellPrice].some((series) => isDaily(ledger, series, time));
    });
    const sums = local && byHour(valueOfPort(asset.output) as Readonly<Float64Array>, time);
    const farthest = time.timezone === undefined ? FARTHEST_NOON : FARTHEST_STATED_NOON;
    if (!sums || maxOf(sums) <= 0 || Math.abs(centralHour(sums) - 12) <= farthest) continue;
    const peak = `The output of '${technology}' peaks at about ${Math.round(centralHour(sums))}:00`;
    const message =
      time.timezone === undefined
        ? `${peak}, so its weather is not on local time, but it meets a daily pattern in '${local.technology}'. ` +
          'Set plant.simulation.timezone (site.timezone in a plant file) to the clock of that pattern.'
        : `${peak} on the plant's clock, and meets a daily pattern in '${local.technology}'. ` +
          `Check that the timezone of ${time.timezone} is that of the weather's place: it is negative west of Greenwich.`;
    yield { id, message, technologies: [technology, local.technology] };
  }
}

/** What the readers of files found and no model has raised, or else what the series themselves show. */
export function clockMismatch(ledger: Ledger, run: Run | undefined): Check[] {
  const raised = ledger.problem.checks.filter((check) => check.id === id);
  const times = new Set(ledger.technologies.flatMap(({ models }) => models.map(({ time }) => time)));
  const notices = [...times]
    .flatMap(noticesOf)
    .filter(({ message }) => !raised.some((check) => check.message.endsWith(message)));
  if (!run || raised.length + notices.length > 0)
    return notices.map(({ message }) => ({ id, message, technologies: [] }));
  return [...sunAtNight(ledger)];
}
