// What a plant has in an outage (power, stock and fuel), as a linear function of its sizes. The slopes come
// from running the full models at the points of a `Stencil`.
import { maxOf } from '#core';
import type { PlantDesign } from '../component/plant-design.js';
import { affineThrough, type Affine, type Stencil } from './affine.js';
import { surplusOf, type Certificate } from './certificate.js';
import { settingOf, type StoreSetting } from './charge-rule.js';
import { exposureOf, type Exposure } from './subject.js';

/** The view may differ from the full models by this share of a quantity, or of the peak load. */
export const VIEW_FIT = 1e-4;

/** Everything that a certificate multiplies, each with the name of its asset. */
function amountsOf({ fleet, load }: Exposure): [name: string, values: ArrayLike<number>][] {
  const { supplies, burners, stores, fuels } = fleet;
  return [
    ['the load', load],
    ...[...supplies, ...burners].map(({ id, available }): [string, Float64Array] => [`'${id}'`, available]),
    ...burners.map(({ id, rating }): [string, number[]] => [`'${id}'`, [rating]]),
    ...stores.map(({ id, ratings }): [string, number[]] => [
      `'${id}'`,
      [ratings.capacity, ratings.chargeRate, ratings.dischargeRate],
    ]),
    ['the fuel', fuels.flatMap(({ tank, supplyRate }) => [tank, supplyRate])],
  ];
}

/** Everything that a certificate takes to be the same in all designs. */
function constantsOf({ fleet: { burners, stores } }: Exposure): number[] {
  return [
    ...burners.map(({ heatRate }) => heatRate),
    ...stores.flatMap(({ ratings }) => [
      ratings.chargeEfficiency,
      ratings.dischargeEfficiency,
      ratings.minSoc,
    ]),
  ];
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  for (let t = 0; t < a.length; t++) if (a[t] !== b[t]) return false;
  return true;
}

/** Arrays that no size changes are kept once, since a search may hold dozens of views. */
function sharing(exposure: Exposure, first: Exposure): Exposure {
  const shared = <T extends { available: Float64Array }>(own: readonly T[], firsts: readonly T[]): T[] =>
    own.map((one, i) =>
      isSame(one.available, firsts[i].available) ? { ...one, available: firsts[i].available } : one,
    );
  const { fleet } = exposure;
  return {
    rules: exposure.rules,
    load: isSame(exposure.load, first.load) ? first.load : exposure.load,
    fleet: {
      ...fleet,
      supplies: shared(fleet.supplies, first.fleet.supplies),
      burners: shared(fleet.burners, first.fleet.burners),
    },
  };
}

export class OutageView {
  /** By scenario, then by point of the stencil. */
  readonly #exposures: Exposure[][];
  /** By point of the stencil. */
  readonly settings: readonly StoreSetting[];

  constructor(
    readonly stencil: Stencil,
    designs: readonly PlantDesign[],
    private readonly scenarios: readonly string[],
  ) {
    this.settings = designs.map(settingOf);
    this.#exposures = scenarios.map((name) => {
      const [first, ...rest] = designs.map((design) => exposureOf(design, name));
      return [first, ...rest.map((exposure) => sharing(exposure, first))];
    });
  }

  /** A certificate's surplus as a function of the sizes. */
  surplus(certificate: Certificate, openingOf: (id: string) => number): Affine {
    return affineThrough(
      this.stencil,
      this.#exposures[certificate.scenario].map((exposure) => surplusOf(certificate, exposure, openingOf)),
    );
  }

  /** What the view gets wrong about a design, in words. */
  misfit(sizes: readonly number[], design: PlantDesign): string | undefined {
    const { base, steps } = this.stencil;
    const weights = sizes.map((size, i) => (size - base[i]) / steps[i]);
    const peak = maxOf(design.system.load);
    for (const [place, exposures] of this.#exposures.entries()) {
      const actual = exposureOf(design, this.scenarios[place]);
      const constants = constantsOf(exposures[0]);
      if (constantsOf(actual).some((value, i) => Math.abs(value - constants[i]) > 1e-9 * value))
        return 'an efficiency or a least charge changes with the design';
      const [first, ...rest] = exposures.map(amountsOf);
      for (const [k, [name, values]] of amountsOf(actual).entries()) {
        const from = first[k][1];
        const expected = Float64Array.from(from);
        rest.forEach((amounts, i) => {
          const to = amounts[k][1];
          if (to === from) return;
          for (let t = 0; t < to.length; t++)
            if (to[t] !== from[t]) expected[t] += weights[i] * (to[t] - from[t]);
        });
        if (expected.some((value, t) => Math.abs(value - values[t]) > VIEW_FIT * (peak + Math.abs(value))))
          return `the power or energy of ${name} is not linear in the sizes`;
      }
    }
    return undefined;
  }
}
