import { clamp, field, InputError, sum, type ArrayOutput, type OwnCheck, type ScalarOutput } from '#core';
import type { AssetDeclaration, Derived } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import { habit } from '../../base/corrections.js';
import type { Feed } from '../../base/feed.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import { POLARIZATIONS, RATED_POWER_DENSITY } from './polarization.js';

/** In cm², from Battelle, "Manufacturing cost analysis of 1, 5, 10 and 25 kW fuel cell systems", 2017. */
const CELL_AREA = 400;
/** In C/mol. */
const FARADAY = 96_485.3321;

/**
 * Faraday's law: the kg/h of a substance for each ampere through one cell, 3.6 × M / (z × F).
 * @param molarMass M, in g/mol.
 * @param electrons z, the electrons that pass for each molecule.
 */
export function massPerAmpere(molarMass: number, electrons: number): number {
  return (3.6 * molarMass) / (electrons * FARADAY);
}

const schema = field.object(
  'Stacks of fuel cells whose voltage falls with their load, limited by their fuel and oxygen.',
  {
    system_capacity_kw: field.number('Rated power, to the nearest whole cell in each stack', {
      units: 'kW',
      minimum: 0,
    }),
    n_stacks: field.integer('The number of stacks', { minimum: 1 }),
    hhv: field.number("The fuel's higher heating value, from which the heat follows", {
      units: 'kW*h/kg',
      exclusiveMinimum: 0,
    }),
    polarization_curve: field.choice(
      "How the cell's six measured points are joined",
      ['polynomial', 'linear'],
      {
        default: 'polynomial',
      },
    ),
  },
  { ignored: ['stack_temperature_K'] },
);

/** A substance that the cells take or give. */
export interface Reagent {
  readonly commodity: string;
  readonly flow: ArrayOutput;
  readonly rated: ScalarOutput;
  /** Its flow for each ampere through one cell. */
  readonly perAmpere: number;
  /** Only what is taken has one. */
  readonly feed?: Feed;
}

/**
 * A fuel cell that follows `electricity_demand`. A subclass states its reaction.
 * @hidden
 */
export abstract class StackFuelCell extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { polarization_curve: 'linear' };
  static readonly example = { system_capacity_kw: 50, hhv: 39.4 };

  readonly capacity = this.addParameter('system_capacity_kw', 'system_capacity');
  readonly demand = this.addInput('electricity_demand', {
    shape: this.time.steps,
    units: 'kW',
    value: Infinity,
    allowInfinity: true,
    description: 'Power asked for. Unconnected, it runs as hard as it can',
  });
  readonly heat = this.addSeriesOutput('heat_out', 'kW', "The fuel's heating value less the electricity");
  readonly ratedHeat = this.addOutput('rated_heat_production', {
    units: 'kW',
    description: 'Heat at full load',
  });
  readonly efficiency = this.addOutput('rated_stack_efficiency', {
    units: 'unitless',
    description: "Electricity over the fuel's higher heating value, at full load",
  });
  /** @internal */
  protected abstract readonly reagents: readonly Reagent[];
  /** @internal The kg/h of fuel for each ampere through one cell. */
  protected abstract readonly fuelPerAmpere: number;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  /** @internal @param short Its name in `rated_<short>_consumed`. */
  protected takes(commodity: string, units: string, perAmpere: number, short = commodity): Reagent {
    return {
      commodity,
      perAmpere,
      // Air holds enough oxygen.
      feed: this.addFeed(commodity, units, { ample: commodity === 'oxygen' }),
      flow: this.addSeriesOutput(`${commodity}_consumed`, units, `Use of ${commodity}`),
      rated: this.addOutput(`rated_${short}_consumed`, {
        units,
        description: `Use of ${commodity} at full load`,
      }),
    };
  }

  /** @internal */
  protected gives(commodity: string, perAmpere: number): Reagent {
    return {
      commodity,
      perAmpere,
      flow: this.addSeriesOutput(`${commodity}_out`, 'kg/h', `The ${commodity} formed`),
      rated: this.addOutput(`rated_${commodity}_production`, {
        units: 'kg/h',
        description: 'That at full load',
      }),
    };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const rateOf = (rated: ScalarOutput): Derived => ratioOf(rated, this.ratedProduction);
    const feeds = this.reagents.flatMap(({ feed, flow, rated }) =>
      feed ? [{ ...feed.declared(flow), rate: rateOf(rated) }] : [],
    );
    const byproducts = [
      ...this.reagents.flatMap(({ feed, commodity, flow, rated }) =>
        feed ? [] : [{ bus: commodity, output: flow, rate: rateOf(rated) }],
      ),
      { bus: 'heat', output: this.heat, rate: rateOf(this.ratedHeat) },
    ];
    return [{ ...converterAsset(this, feeds), byproducts, request: this.demand }];
  }

  override findChecks(): OwnCheck[] {
    const [made, rated] = [this.output.value, this.ratedProduction.value];
    const excess = sum(made.map((power, t) => Math.max(0, power - Math.min(this.demand.value[t], rated))));
    const isOff = this.config.polarization_curve === 'polynomial' && excess > 0.001 * sum(made);
    const share = ((100 * excess) / sum(made)).toFixed(1);
    return isOff
      ? [habit(`${share}% of its power is more than was asked for`, 'polarization_curve: linear')]
      : [];
  }

  compute(): void {
    const curve = POLARIZATIONS[this.config.polarization_curve];
    const area = this.#area();
    const rated = (area * RATED_POWER_DENSITY) / 1000;
    const energyPerAmpere = this.fuelPerAmpere * this.config.hhv;
    const fullCurrent = area * curve.currentFor(RATED_POWER_DENSITY);
    if (fullCurrent * energyPerAmpere < rated)
      this.reject('hhv', `is ${this.config.hhv} kWh/kg, which is less than the electricity that a kg gives.`);
    // The sum of the currents through all cells, in A.
    const current = this.demand.value.map((asked) =>
      asked > 0 && area > 0 ? area * curve.currentFor((1000 * Math.min(asked, rated)) / area) : 0,
    );
    for (const { feed, perAmpere } of this.reagents)
      feed?.supply().forEach((supply, t) => (current[t] = clamp(supply / perAmpere, 0, current[t])));
    this.output.value = current.map((amperes) =>
      amperes > 0 ? Math.min(rated, (area * curve.powerAt(amperes / area)) / 1000) : 0,
    );
    this.heat.value = current.map((amperes, t) => amperes * energyPerAmpere - this.output.value[t]);
    for (const reagent of this.reagents) {
      reagent.flow.value = current.map((amperes) => amperes * reagent.perAmpere);
      reagent.rated.value = fullCurrent * reagent.perAmpere;
    }
    this.ratedHeat.value = fullCurrent * energyPerAmpere - rated;
    this.efficiency.value = rated > 0 ? rated / (fullCurrent * energyPerAmpere) : 0;
    this.reportProduction(rated);
  }

  /** Of all cells, in cm². */
  #area(): number {
    const [size, stacks] = [nonNegative(this.capacity), this.config.n_stacks];
    const cells = Math.round((1000 * size) / stacks / (CELL_AREA * RATED_POWER_DENSITY));
    if (cells === 0 && size > 0)
      throw new InputError(`${size} kW in ${stacks} stacks is less than one cell in each. Lower n_stacks.`);
    return cells * stacks * CELL_AREA;
  }
}
