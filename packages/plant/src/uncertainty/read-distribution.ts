import { convertUnits, formatNumber, readableUnits, showValue } from '#core';
import { measuresAs, readQuantity, SHARE, splitQuantity } from '#data/quantities';
import type { DistributionConfig } from '../study/uncertain-schema.js';
import { lognormal, normal, triangular, uniform, type Quantile } from './distributions.js';

/** Stops with an error about an entry of `uncertain.values`, or about one of its keys. */
export type Refuse = (problem: string, ...keys: string[]) => never;

/** What is known of the value that varies. */
export interface Subject {
  /** As the study has it. Absent for a key that is left to its default. */
  readonly base: { readonly value: number; readonly units: string } | undefined;
  /** What a number may look like: one with its units, one that may have them, or one that may not. */
  readonly takes: 'quantity' | 'either' | 'number';
}

export interface Distribution {
  readonly quantile: Quantile;
  readonly units: string;
  /** The shares at which the tornado chart tries it. */
  readonly ends: readonly [number, number];
  readonly inWords: string;
}

const NUMBERS = ['min', 'likely', 'max', 'mean'] as const;
const FORMS = 'Give min and max, with or without likely; or within; or mean and sd; or one_of.';

export function showQuantity(value: number, units: string): string {
  const number = Number.isInteger(value) ? value.toLocaleString('en-US') : formatNumber(value);
  if (units === 'unitless') return number;
  return units === 'percent' ? `${number}%` : `${number} ${readableUnits(1, units).units}`;
}

/** A quantity in some units, which must be those of the subject if it has any. */
export function readIn(written: unknown, units: string, { base, takes }: Subject, refuse: Refuse): number {
  const given = splitQuantity(written);
  const shown = showValue(written);
  if (!given)
    return refuse(`is ${shown}, but must be a number${takes === 'quantity' ? ' with its units' : ''}.`);
  if (given.units === 'unitless' && takes !== 'quantity') return given.value;
  if (takes === 'number')
    refuse(`is ${shown}, but must be a bare number, in the units of the key that it varies.`);
  const like = base ? `the study's ${showQuantity(base.value, base.units)}` : 'the others';
  if (!measuresAs(given.units, base?.units ?? units))
    refuse(`is ${shown}, but must have units like ${like}.`);
  return convertUnits(given.value, given.units, units);
}

/** A standard deviation. A percentage is one of the mean, unless the value is itself a share. */
function readSpread(written: unknown, mean: number, units: string, subject: Subject, refuse: Refuse): number {
  const given = splitQuantity(written);
  if (given?.units === 'percent' && !measuresAs(units, 'unitless'))
    return (Math.abs(mean) * given.value) / 100;
  const level = readIn(written, units, subject, refuse);
  // A spread in degrees has no offset.
  return level - (measuresAs(given!.units, units) ? convertUnits(0, given!.units, units) : 0);
}

/** A range or a distribution, in the units of the study's own value. */
export function readDistribution(entry: DistributionConfig, subject: Subject, refuse: Refuse): Distribution {
  const { base } = subject;
  const units = base?.units ?? splitQuantity(entry.min ?? entry.mean)?.units ?? 'unitless';
  const read = (key: (typeof NUMBERS)[number]): number | undefined =>
    entry[key] === undefined
      ? undefined
      : readIn(entry[key], units, subject, (problem) => refuse(problem, key));
  const allow = (form: string, ...keys: string[]): void => {
    const stray = Object.keys(entry).find((key) => key !== form && !keys.includes(key));
    if (stray) refuse(`does not go with ${form}. ${FORMS}`, stray);
  };
  const baseFor = (key: string): number =>
    base?.value ?? refuse('needs a number in the study to start from, and there is none.', key);
  const show = (value: number): string => showQuantity(value, units);
  const evenly = (from: number, to: number): Distribution => ({
    quantile: uniform(from, to),
    units,
    ends: [0, 1],
    inWords: `Evenly from ${show(from)} to ${show(to)}`,
  });

  if (entry.within !== undefined) {
    allow('within');
    const kind = { ...SHARE, example: '20%', above: true };
    const middle = baseFor('within');
    const half = Math.abs(middle) * readQuantity(entry.within, kind, (problem) => refuse(problem, 'within'));
    if (half === 0) refuse("is a share of the study's value, which is 0. Give min and max.", 'within');
    return evenly(middle - half, middle + half);
  }
  const [min, likely, max, mean] = NUMBERS.map(read);
  if (min !== undefined && max !== undefined && min >= max)
    refuse(`has min ${show(min)} and max ${show(max)}, but min must be below max.`);
  if (entry.sd !== undefined) {
    allow('sd', 'mean', 'min', 'max', 'distribution');
    const middle = mean ?? baseFor('sd');
    const sd = readSpread(entry.sd, middle, units, subject, (problem) => refuse(problem, 'sd'));
    const shape = entry.distribution ?? 'normal';
    if (sd <= 0) refuse(`is ${showValue(entry.sd)}, but must be above 0.`, 'sd');
    if (shape === 'lognormal' && middle <= 0) refuse('is lognormal, so its mean must be above 0.');
    if (middle < (min ?? -Infinity) || middle > (max ?? Infinity))
      refuse(`has the mean ${show(middle)}, which must lie between min and max.`);
    const cuts = [
      min !== undefined && `, at least ${show(min)}`,
      max !== undefined && `, at most ${show(max)}`,
    ];
    return {
      quantile: (shape === 'normal' ? normal : lognormal)(middle, sd, min, max),
      units,
      ends: [0.1, 0.9],
      inWords: `${shape === 'normal' ? 'Normal' : 'Lognormal'}, with mean ${show(middle)} and standard deviation ${show(sd)}${cuts.filter(Boolean).join('')}`,
    };
  }
  if (min === undefined || max === undefined) return refuse(`is incomplete. ${FORMS}`);
  allow('min', 'likely', 'max');
  if (likely === undefined) return evenly(min, max);
  if (likely < min || likely > max) refuse(`is ${show(likely)}, but must lie between min and max.`, 'likely');
  const inWords = `From ${show(min)} to ${show(max)}, most likely ${show(likely)}`;
  return { quantile: triangular(min, likely, max), units, ends: [0, 1], inWords };
}
