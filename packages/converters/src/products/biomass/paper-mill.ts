// Every figure is as given in H2Integrate 0.10's paper_mill.py, in 2023 USD.
import { field, type ArrayOutput, type ScalarOutput } from '#core';
import type { Product } from '../../base/performance-model.js';
import {
  Mill,
  MillCost,
  millCostSchema,
  millFields,
  numberIn,
  useFields,
  type MillPrices,
  type Supplies,
} from './mill.js';

const MATERIALS: Supplies = {
  wood: ['t', 0.225, 99.3],
  raw_water: ['kg', 40_693, 0.001519],
  calcium_carbonate: ['kg', 240, 0.33],
  sodium_sulfide: ['kg', 16.5, 0.22],
  sodium_hydroxide: ['kg', 3.5, 0.33],
  chlorine_dioxide: ['kg', 2, 1.79],
  hydrogen_peroxide: ['kg', 0.5, 0.33],
  magnesium_sulfate: ['kg', 0.2, 0.36],
  oxygen: ['kg', 2.25, 0],
};
const SUPPLIES: Supplies = {
  ...MATERIALS,
  electricity: ['kW*h', 68.7, 0.054],
  water_disposal: ['kg', 18_927, 0.002013],
};

const schema = field.object(
  'A kraft mill that makes paper, pulp and lignin. Its cost model buys its materials.',
  {
    ...millFields,
    lignin_yield: field.number('Tonnes of lignin for a tonne of paper', { minimum: 0, default: 0.06 }),
    pulp_yield: field.number('Tonnes of pulp for a tonne of paper', { minimum: 0, default: 1.1 }),
    ...useFields(MATERIALS),
  },
);

interface Byproduct {
  readonly flow: ArrayOutput;
  readonly ratio: number;
  readonly totals: readonly [rated: ScalarOutput | ArrayOutput, total: ScalarOutput, annual: ArrayOutput];
}

/**
 * A kraft mill that makes paper, pulp and lignin. Finance knows its pulp as the commodity `pulp_out`.
 *
 * @example
 * ```ts
 * const mill = new PaperMill({ plant_capacity_mtpy: 3_300_000, capacity_factor: 0.9 });
 * const problem = new Problem();
 * problem.model.addSubsystem('mill', mill, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('annual_paper_produced', 't/year')[0]); // 2.97 million
 * ```
 */
export class PaperMill extends Mill<typeof schema> {
  static override readonly schema = schema;

  readonly materials = Object.entries(MATERIALS).map(([name, [units]]) =>
    this.addFlow(
      `${name.replace('raw_', '')}_consumed`,
      `${units}/h`,
      `Use of ${name.replaceAll('_', ' ')}`,
      () => numberIn(this.config, `${name}_consumption`),
    ),
  );
  readonly #byproducts = [
    this.#addByproduct('lignin', 'lignin', 'kg', 1000 * this.config.lignin_yield),
    this.#addByproduct('pulp', 'pulp_out', 't', this.config.pulp_yield),
  ];
  /** @internal */
  protected readonly ingredients = [];

  protected product(): Product {
    return { commodity: 'paper', rateUnits: 't/h' };
  }

  override compute(): void {
    super.compute();
    for (const { ratio, totals } of this.#byproducts) {
      const [rated, total, annual] = totals;
      if (typeof rated.value === 'number') rated.value = ratio * this.ratedProduction.value;
      else rated.value.fill(ratio * this.ratedProduction.value);
      total.value = ratio * this.totalProduction.value;
      annual.value.fill(ratio * this.annualProduction.value[0]);
    }
  }

  #addByproduct(commodity: string, name: string, units: string, ratio: number): Byproduct {
    const rated = [`rated_${name}_production`, `${units}/h`, 'That at full capacity'] as const;
    return {
      ratio,
      flow: this.addFlow(`${commodity}_out`, `${units}/h`, `The ${commodity} made`, () => ratio),
      totals: [
        // H2Integrate gives the lignin's rating as a series.
        commodity === 'lignin'
          ? this.addSeriesOutput(...rated)
          : this.addOutput(rated[0], { units: rated[1], description: rated[2] }),
        this.addOutput(`total_${name}_produced`, { units, description: 'That over the simulated period' }),
        this.addYearlyOutput(`annual_${name}_produced`, `${units}/year`, 'That in each year'),
      ],
    };
  }
}

/**
 * The cost of a `PaperMill`, with all that it buys.
 *
 * @example
 * ```ts
 * const cost = new PaperMillCost({ plant_capacity_mtpy: 3_300_000, wood_unitcost: 120 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('annual_paper_produced', 2_970_000, 't/year');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 8.25 billion
 * ```
 */
export class PaperMillCost extends MillCost {
  static override readonly schema = millCostSchema("A paper mill's cost, with all that it buys.", SUPPLIES);

  /** @internal */
  protected figures(): MillPrices {
    return { commodity: 'paper', capex: 2500, fixed: 370, supplies: SUPPLIES };
  }
}
