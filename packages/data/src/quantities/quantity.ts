import { convertUnits, showValue, unitsAreCompatible } from '#core';
import { spellUnits } from './spelling.js';

/** A number with its units, as people write it: `250 USD/kWh`, `8%`, `10 t/day`. A share may be a bare number. */
export type WrittenQuantity = `${number}${string}` | `$${string}` | number;

/** What a key measures. */
export interface QuantityKind {
  /** The units in which it is returned. */
  readonly units: string;
  /** In words, for messages: `a power`. */
  readonly noun: string;
  /** A valid value: `500 kW`. */
  readonly example: string;
  /** Whether `/year` or `/month` may follow without changing it, as in `0.5%/year`. */
  readonly each?: 'year' | 'month';
  /** The least value. Default: 0. */
  readonly least?: number;
  /** Whether the least value is itself refused. */
  readonly above?: boolean;
  /** Default: no limit. */
  readonly most?: number;
}

/** Stops with an error. `problem` goes on from the key: `is 7, but must be even.` */
export type Refuse = (problem: string) => never;

const NUMBER =
  /^([-+]?)\s*((?:US)?\$)?\s*((?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[-+]?\d+)?\s*(.*)$/i;
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^,\d/, 'Write decimals with a point.'],
  [/\btons?\b/i, 'Write t for a tonne of 1,000 kg.'],
  [/EUR|GBP|[€£]/, 'Write money as USD. Any one currency works, if all costs are in it.'],
  [/kVA|MVA/i, 'Multiply by the power factor to get kW.'],
];

/** The number and the units of a quantity, in the library's spelling. Nothing if it does not begin with a number. */
export function splitQuantity(written: unknown): { value: number; units: string } | undefined {
  if (typeof written === 'number') return { value: written, units: 'unitless' };
  const match = typeof written === 'string' && NUMBER.exec(written.trim().replaceAll(/\s/g, ' '));
  if (!match) return undefined;
  const [, sign, dollar = '', digits, exponent = '', units] = match;
  const value = Number(sign + digits.replaceAll(',', '') + exponent);
  return { value, units: spellUnits(dollar + units) || 'unitless' };
}

/** Money for each kW and year has the dimensions of money for each kWh, so only its spelling tells them apart. */
function isRecurring(units: string): boolean {
  return /\/\(?(\w+[* ])?(year|month)\b|\/(kW|MW|W|kWh|MWh)\/d$/.test(units);
}

/** Whether units, in the library's spelling, measure the same thing as some others. */
export function measuresAs(units: string, wanted: string): boolean {
  if (/\btons?\b/i.test(units)) return false;
  if (/^USD\/.*(W|kg)/.test(wanted) && isRecurring(units) !== isRecurring(wanted)) return false;
  try {
    return unitsAreCompatible(units, wanted);
  } catch {
    return false;
  }
}

/** What a range asks, if a value in the kind's units is outside it. */
export function rangeFault(
  value: number,
  { units, least = 0, above, most }: QuantityKind,
): string | undefined {
  const show = (limit: number): string =>
    units === 'unitless' ? `${100 * limit}%` : limit === 0 ? '0' : `${limit} ${units}`;
  if (!Number.isFinite(value)) return 'a finite number';
  if (value < least || (above && value === least)) return `${above ? 'above' : 'at least'} ${show(least)}`;
  return most !== undefined && value > most ? `at most ${show(most)}` : undefined;
}

/**
 * A quantity as the first of several kinds that its units fit, such as a cost for each kW or for each kWh.
 * @returns The value in that kind's units.
 */
export function readAnyQuantity<K extends QuantityKind>(
  written: unknown,
  kinds: readonly K[],
  refuse: Refuse,
): { value: number; kind: K } {
  const parts = splitQuantity(written);
  for (const kind of parts ? kinds : []) {
    const units = kind.each ? parts!.units.replace(`/${kind.each}`, '') : parts!.units;
    if (!measuresAs(units, kind.units)) continue;
    const value = convertUnits(parts!.value, units, kind.units);
    const range = rangeFault(value, kind);
    if (!range) return { value, kind };
    const isPercent = units === 'unitless' && kind.example.includes('%') && value > 0;
    return refuse(
      `is ${showValue(written)}, but must be ${range}.${isPercent ? ` Did you mean ${value}%?` : ''}`,
    );
  }
  const wanted = kinds.map(({ noun, example }) => `${noun}, such as ${example}`).join(', or ');
  const bare = parts?.units === 'unitless' ? ' with no units' : '';
  const hint = HINTS.find(([pattern]) => pattern.test(parts?.units ?? String(written)))?.[1];
  return refuse(`is ${showValue(written)}${bare}, but must be ${wanted}.${hint ? ` ${hint}` : ''}`);
}

/** A quantity in the units of its kind: `readQuantity('2 MW', POWER, refuse)` gives 2000. */
export function readQuantity(written: unknown, kind: QuantityKind, refuse: Refuse): number {
  return readAnyQuantity(written, [kind], refuse).value;
}
