import { pricesOf, type Declared } from '#converters';
import { isPort, valueOfPort } from '#converters/assets';
import { formatNumber, maxOf, minOf, portsOf, sum, type Check } from '#core';
import { clockedSeriesOf, noticesOf, type TimeGrid } from '#data';
import type { Tariff } from '#data/tariffs';
import type { Ledger, Run } from '../ledger/ledger.js';
import type { Part } from '../ledger/part.js';
import { remembered } from '../ledger/remembered.js';

const id = 'clock-mismatch';
/** Local noon is within this many hours of the sun's on any civil clock, and so is a tilted array's peak. */
const FARTHEST_NOON = 3;
/** A stated zone gets more room: western China keeps Beijing's time, three hours ahead of the sun. */
const FARTHEST_STATED_NOON = 3.5;
/** In degrees east. Clocks are behind UTC only west of this, from the Azores and Cape Verde on, and ahead only east of it. */
const ZONES_DIVIDE = -20;
/** Beyond this longitude, either way, there are islands on both kinds of clock. */
const NEAR_DATE_LINE = 145;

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

/** Whether two days have one shape, whatever their units. */
function isAlike(a: Float64Array, b: Float64Array): boolean {
  const [totalA, totalB] = [sum(a), sum(b)];
  return a.every((value, hour) => Math.abs(value / totalA - b[hour] / totalB) < 1e-9);
}

/** Whether a series that the study gives changes with the hour of the day, on a clock that it does not state. */
function isDaily({ wiring }: Ledger, declared: Declared | undefined, time: TimeGrid): boolean {
  const values = isPort(declared) && !wiring.sourceOf(declared) ? valueOfPort(declared) : 0;
  if (typeof values === 'number') return false;
  const sums = byHour(values, time);
  if (!(maxOf(sums) - minOf(sums) > 0.1 * maxOf(sums))) return false;
  return !clockedSeriesOf(time).some((series) => isAlike(byHour(series, time), sums));
}

/** Whether a tariff's prices or demand charges change within a day. */
function hasHours({ periodAt, demandCharges }: Tariff): boolean {
  return [periodAt, ...demandCharges.map(({ hours }) => hours)].some((timetable) =>
    timetable?.some((value, slot) => slot % 24 > 0 && value !== timetable[slot - 1]),
  );
}

/** The first load or grid with such a series or tariff. */
function localPattern(ledger: Ledger, time: TimeGrid): Part | undefined {
  return ledger.network.parts.find((part) => {
    const { buyPrice, sellPrice } =
      part.asset.kind === 'supply' ? ledger.pricesOf(part) : ({} as Record<string, undefined>);
    const { tariff } = part.asset.kind === 'supply' ? pricesOf(ledger.technology(part.technology)) : {};
    if (tariff && hasHours(tariff.terms)) return true;
    const demand = part.asset.kind === 'load' ? part.asset.demand : undefined;
    return [demand, buyPrice, sellPrice].some((series) => isDaily(ledger, series, time));
  });
}

/** That of the weather which a model is given, from -180 to 180. */
function longitudeOf({ model }: Part): number | undefined {
  const weather = portsOf(model).find(({ name }) => name.endsWith('_resource_data'));
  const { longitude } = (weather?.value ?? {}) as { longitude?: number };
  return longitude === undefined ? undefined : ((longitude + 540) % 360) - 180;
}

/** A timezone whose sign is that of the other hemisphere. This tells -1 from 1, and needs no sunshine. */
function* wrongSign(ledger: Ledger): Iterable<Check> {
  for (const source of ledger.network.ofKind('source')) {
    const { time } = source.model;
    if (!time.timezone) continue;
    const longitude = longitudeOf(source);
    if (longitude === undefined || Math.abs(longitude) > NEAR_DATE_LINE) continue;
    const local = time.timezone < 0 !== longitude < ZONES_DIVIDE && localPattern(ledger, time);
    if (!local) continue;
    yield {
      id,
      message:
        `The timezone of ${time.timezone} is ${time.timezone < 0 ? 'behind' : 'ahead of'} UTC, but the weather of '${source.technology}' ` +
        `is from longitude ${formatNumber(longitude)}, where no such clock is kept. So it meets the daily pattern in '${local.technology}' at the wrong hours. ` +
        'Check the sign: it is negative in the Americas.',
      technologies: [source.technology, local.technology],
    };
  }
}

/** A load or a tariff with no dates states no clock, so only the hour of the sun shows that the two differ. */
function* sunAtNight(ledger: Ledger): Iterable<Check> {
  for (const { technology, model, asset } of ledger.network.ofKind('source')) {
    const { time } = model;
    // A study may keep all its series on UTC, wherever it is.
    if (asset.resource !== 'solar' || time.timezone === 0 || time.stepHours > 1 || time.hours < 48) continue;
    const sums = byHour(valueOfPort(asset.output) as Readonly<Float64Array>, time);
    const farthest = time.timezone === undefined ? FARTHEST_NOON : FARTHEST_STATED_NOON;
    if (maxOf(sums) <= 0 || Math.abs(centralHour(sums) - 12) <= farthest) continue;
    const local = localPattern(ledger, time);
    if (!local) continue;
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

const timesOf = remembered(({ technologies }: Ledger) => [
  ...new Set(technologies.flatMap(({ models }) => models.map(({ time }) => time))),
]);

/** What the readers of files found and no model has raised, or else what the series themselves show. */
export function clockMismatch(ledger: Ledger, run: Run | undefined): Check[] {
  const raised = ledger.problem.checks.filter((check) => check.id === id);
  const notices = timesOf(ledger)
    .flatMap(noticesOf)
    .filter(({ message }) => !raised.some((check) => check.message.endsWith(message)));
  if (!run || raised.length + notices.length > 0)
    return notices.map(({ message }) => ({ id, message, technologies: [] }));
  const signs = [...wrongSign(ledger)];
  return signs.length > 0 ? signs : [...sunAtNight(ledger)];
}
