import {
  addInto,
  Component,
  scaleInto,
  type ArrayInput,
  type ArrayOutput,
  type Input,
  type PortInfo,
  type ScalarInput,
  type ScalarOutput,
} from '#core';

export interface CostAdjustment {
  readonly technologies: readonly string[];
  /** Those of them with an input `varopex_by_year_<name>`, for costs at yearly prices. Default: none. */
  readonly pricedByYear?: readonly string[];
  /** In years. */
  readonly plantLife: number;
  readonly targetYear: number;
  /** The yearly rate at which costs are moved between dollar years. */
  readonly inflation: number;
}

interface CostInputs {
  readonly capex: ScalarInput;
  readonly opex: ScalarInput;
  readonly variableOpex: ArrayInput;
  readonly year: Input<number>;
}

interface CostOutputs {
  readonly capex: ScalarOutput;
  readonly opex: ScalarOutput;
  readonly variableOpex: ArrayOutput;
}

/**
 * Moves each technology's costs from its own dollar year to the plant's, and sums them.
 *
 * @example
 * ```ts
 * const costs = new AdjustedCosts({ technologies: ['wind'], plantLife: 30, targetYear: 2024, inflation: 0.03 });
 * const problem = new Problem();
 * problem.model.addSubsystem('costs', costs, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('capex_wind', 100e6, 'USD');
 * problem.setDiscrete('cost_year_wind', 2022);
 * problem.runModel();
 * console.log(problem.getScalar('capex_adjusted_wind', 'USD')); // 106.1 million
 * ```
 */
export class AdjustedCosts extends Component<CostAdjustment> {
  /** @internal */
  readonly technologies: readonly { given: CostInputs; adjusted: CostOutputs }[] =
    this.options.technologies.map((name) => ({
      given: this.addCosts(name),
      adjusted: this.addAdjusted('', `_${name}`),
    }));
  /** @internal */
  readonly total: CostOutputs = this.addAdjusted('total_', '');

  readonly #pricedByYear = this.options.technologies.map((name) => this.#addPricedByYear(name));

  /** @internal The input that one technology's adjusted cost comes from. A total has none of its own. */
  inputOf(output: PortInfo): PortInfo | undefined {
    for (const { given, adjusted } of this.technologies)
      for (const cost of ['capex', 'opex', 'variableOpex'] as const)
        if (adjusted[cost] === output) return given[cost];
    return undefined;
  }

  compute(): void {
    const { total } = this;
    this.technologies.forEach(({ given: { capex, opex, variableOpex } }, index) => {
      const isGiven =
        capex.connected || opex.connected || variableOpex.connected || capex.value !== 0 || opex.value !== 0;
      if (isGiven || variableOpex.value.some((cost) => cost !== 0)) return;
      const name = this.options.technologies[index];
      this.raiseCheck(
        'cost-left-out',
        `${capex.name} is neither connected nor set, so '${name}' is free. Connect its costs.`,
        [name],
      );
    });
    total.capex.value = total.opex.value = 0;
    total.variableOpex.value.fill(0);
    for (const [place, { given, adjusted }] of this.technologies.entries()) {
      const factor = (1 + this.options.inflation) ** (this.options.targetYear - given.year.value);
      total.capex.value += adjusted.capex.value = given.capex.value * factor;
      total.opex.value += adjusted.opex.value = given.opex.value * factor;
      scaleInto(adjusted.variableOpex.value, given.variableOpex.value, factor);
      addInto(total.variableOpex.value, adjusted.variableOpex.value);
      const part = this.#pricedByYear[place];
      if (part) scaleInto(part.adjusted.value, part.given.value, factor);
    }
  }

  #addPricedByYear(name: string): { given: ArrayInput; adjusted: ArrayOutput } | undefined {
    const { pricedByYear, plantLife: shape } = this.options;
    if (!pricedByYear?.includes(name)) return undefined;
    const port = { shape, units: 'USD/year', description: 'The part of the variable cost at yearly prices' };
    return {
      given: this.addInput(`varopex_by_year_${name}`, port),
      adjusted: this.addOutput(`varopex_by_year_adjusted_${name}`, port),
    };
  }

  private addCosts(name: string): CostInputs {
    const { plantLife: shape, targetYear } = this.options;
    return {
      capex: this.addInput(`capex_${name}`, { units: 'USD', description: 'Capital cost' }),
      opex: this.addInput(`opex_${name}`, { units: 'USD/year', description: 'Fixed operating cost' }),
      variableOpex: this.addInput(`varopex_${name}`, {
        shape,
        units: 'USD/year',
        description: 'Variable cost',
      }),
      year: this.addDiscreteInput(`cost_year_${name}`, {
        value: targetYear,
        description: 'Their dollar year',
      }),
    };
  }

  private addAdjusted(prefix: string, suffix: string): CostOutputs {
    const { plantLife: shape, targetYear } = this.options;
    const name = (cost: string): string => `${prefix}${cost}_adjusted${suffix}`;
    const description = `In ${targetYear} dollars`;
    return {
      capex: this.addOutput(name('capex'), { units: 'USD', description }),
      opex: this.addOutput(name('opex'), { units: 'USD/year', description }),
      variableOpex: this.addOutput(name('varopex'), { shape, units: 'USD/year', description }),
    };
  }
}
