import { sum, type ScalarInput } from '#core';
import { SHARE, YEARS, type QuantityKind } from '#data/quantities';
import type { Commodity } from './commodities.js';
import type { KeyReader, Path } from './key-reader.js';
import type { AssetSize } from './sizes.js';

/** The flows that a variable cost or a credit can be for. */
export type Metered = 'output' | 'input';

/** A cost for each unit of something: a size by its key, a flow, `fixed` for nothing, or `share` for the capital. */
interface Rate {
  readonly basis: string;
  readonly input: ScalarInput;
}

type Basis = QuantityKind & { readonly basis: string };

const total = (rates: readonly Rate[], amounts: Readonly<Record<string, number>>): number =>
  sum(rates.map(({ basis, input }) => input.value * (amounts[basis] ?? 0)));

function sizeBases(sizes: readonly AssetSize[], yearly: boolean): Basis[] {
  const [each, noun] = yearly ? ['/year', 'a yearly cost'] : ['', 'a cost'];
  return [
    ...sizes.map(({ key, kind, unit }) => ({
      basis: key,
      units: `USD/(${kind.units})${each}`,
      noun: `${noun} by its ${key}`,
      example: `${yearly ? 20 : 400} USD/${unit.includes('/') ? `(${unit})` : unit}${each}`,
    })),
    { basis: 'fixed', units: `USD${each}`, noun: 'a sum', example: `50000 USD${each}` },
    ...(yearly
      ? [{ ...SHARE, basis: 'share', each: 'year' as const, noun: 'a share of capex', example: '2%/year' }]
      : []),
  ];
}

/** What an asset costs and earns, as inputs: `capex`, `opex`, `variable_cost`, `capex_credit` and `credit`. */
export class AssetCosts {
  /** Whether no cost at all was given. */
  readonly isFree: boolean;
  readonly #capex: Rate[];
  readonly #opex: Rate[];
  readonly #variable: Rate[];
  readonly #capexCredit: ScalarInput | undefined;
  readonly #credits: (Rate & { readonly years: number })[] = [];

  /** @param metered What each flow carries. The first is the one that is meant where both fit. */
  constructor(
    private readonly keys: KeyReader,
    sizes: readonly AssetSize[],
    metered: Partial<Record<Metered, Commodity>>,
  ) {
    const flows = Object.entries(metered).map(([basis, { price }]): Basis => ({ ...price, least: 0, basis }));
    const main = sizes.length === 1 ? sizes[0].key : undefined;
    this.#capex = this.#rates('capex', sizeBases(sizes, false), main);
    this.#opex = this.#rates('opex', sizeBases(sizes, true), main);
    this.#variable = this.#rates('variable_cost', flows, flows[0]?.basis);
    this.isFree = !['capex', 'opex', 'variable_cost', 'fuel_price'].some((key) => keys.has(key));
    const credits = (keys.get('credits') ?? []) as readonly Record<string, unknown>[];
    const share = sum(credits.map((credit, place) => this.#readCredit(credit, ['credits', place], flows)));
    if (share > 1)
      keys.fault(
        'credits',
        `return ${Math.round(100 * share)}% of the capital cost, but must return at most all of it.`,
      );
    this.#capexCredit =
      share > 0
        ? keys.port('capex_credit', SHARE, 'The share of the capital cost that comes back', share)
        : undefined;
  }

  get capexCredit(): number {
    return this.#capexCredit?.value ?? 0;
  }

  /** In USD. A fixed sum is paid only for what is built. */
  capex(sizes: Readonly<Record<string, number>>): number {
    return total(this.#capex, { fixed: Number(Object.values(sizes).some((size) => size > 0)), ...sizes });
  }

  /** In USD/year. */
  opex(sizes: Readonly<Record<string, number>>): number {
    const fixed = Number(Object.values(sizes).some((size) => size > 0));
    return total(this.#opex, { fixed, ...sizes, share: this.capex(sizes) });
  }

  /** In USD, for some amounts. */
  variable(amounts: Partial<Record<Metered, number>>): number {
    return total(this.#variable, amounts);
  }

  /** For each credit on a flow, the share of a year for which it is paid. The year is counted from 0. */
  creditsIn(year: number): number[] {
    return this.#credits.map(({ years }) => Math.min(1, Math.max(0, years - year)));
  }

  /** In USD, for some amounts, when each credit is paid for a share of them. */
  credit(amounts: Partial<Record<Metered, number>>, shares: readonly number[]): number {
    return sum(this.#credits.map((rate, place) => shares[place] * total([rate], amounts)));
  }

  /** Costs on the same basis add up. Each basis but the `main` one is named in its input, as in `capex_energy`. */
  #rates(key: string, bases: readonly Basis[], main: string | undefined): Rate[] {
    const written = this.keys.get(key);
    const paths = Array.isArray(written)
      ? written.map((_, i) => [key, i])
      : written === undefined
        ? []
        : [[key]];
    const costs = paths.map((path) => this.#read(path, bases));
    return [...new Set(costs.map(({ kind }) => kind))].map((kind) => {
      const value = sum(costs.map((cost) => (cost.kind === kind ? cost.value : 0)));
      const name = kind.basis === main ? key : `${key}_${kind.basis}`;
      return { basis: kind.basis, input: this.keys.port(name, kind, `${key}, as ${kind.noun}`, value) };
    });
  }

  /** A bare number is a sum that has lost its units far more often than it is a share. */
  #read(path: Path, bases: readonly Basis[]): { value: number; kind: Basis } {
    const isShare = String(this.keys.get(...path)).includes('%');
    return this.keys.any(
      path,
      bases.filter(({ basis }) => isShare || basis !== 'share'),
    );
  }

  /** Returns its share of the capital cost. */
  #readCredit(
    { share_of_capex: share, rate, years }: Record<string, unknown>,
    path: Path,
    flows: readonly Basis[],
  ): number {
    const { keys } = this;
    if ((share === undefined) === (rate === undefined) || (share !== undefined && years !== undefined))
      keys.fault(path, 'must be either { share_of_capex: 30% } or { rate: 3 USD/kg, years: 10 }.');
    if (rate === undefined)
      return share === undefined ? 0 : keys.any([...path, 'share_of_capex'], [SHARE]).value;
    const { value, kind } = keys.any([...path, 'rate'], flows);
    const time = typeof years === 'number' ? `${years} years` : years;
    const name = this.#credits.length === 0 ? 'credit' : `credit_${this.#credits.length + 1}`;
    this.#credits.push({
      basis: kind.basis,
      input: keys.port(name, kind, `A credit for its ${kind.basis}`, value),
      years: time === undefined ? Infinity : keys.any([...path, 'years'], [YEARS], time).value,
    });
    return 0;
  }
}
