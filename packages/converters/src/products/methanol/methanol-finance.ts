import { EvaluationError, field, sum, type ScalarInput, type ScalarOutput } from '#core';
import { TechnologyModel, type ModelKind } from '../../base/technology-model.js';
import { yearly } from './methanol-cost.js';

export const financeSchema = field.object(
  'The levelized cost of methanol, by a fixed charge on capital.',
  {
    tasc_toc_multiplier: field.number('Total as-spent cost over total overnight cost', {
      units: 'unitless',
      exclusiveMinimum: 0,
    }),
    fixed_charge_rate: field.number('The yearly charge on the as-spent cost', {
      units: 'unitless',
      minimum: 0,
      maximum: 1,
    }),
  },
  { ignored: ['plant_capacity_kgpy', 'plant_capacity_flow'] },
);

/** One part of the levelized cost. */
export interface Part {
  readonly output: ScalarOutput;
  /** In USD a year. */
  readonly amount: () => number;
}

/**
 * A year's costs over a year's production, in the cost model's dollars. The charge on capital is that
 * of NETL-PUB-22580 (doi:10.2172/1567736), as given in H2Integrate 0.7. `Variable_OpEx` is taken to
 * include the catalysts.
 */
export abstract class MethanolFinance extends TechnologyModel<typeof financeSchema> {
  static override readonly schema = financeSchema;
  static override readonly kinds: readonly ModelKind[] = ['finance'];

  readonly multiplier = this.addParameter('tasc_toc_multiplier');
  readonly chargeRate = this.addParameter('fixed_charge_rate');
  readonly capex = this.addInput('CapEx', { units: 'USD', description: 'Total overnight cost' });
  readonly methanol = this.addSeriesInput('methanol_out', 'kg/h', 'Production');
  readonly cost = this.addCost('LCOM', 'Levelized cost of methanol');
  readonly plantCost = this.addCost('LCOM_meoh', 'Its part for the plant and its catalysts');
  private readonly variableOpex = this.addYearlyCost('Variable_OpEx');
  /** @internal */
  protected readonly catalystParts: Part[] = [this.passOn('meoh_syn_cat_cost', 'meoh_syn_cat')];
  /** @internal */
  protected readonly feedParts: Part[] = [this.passOn('ng_cost', 'ng')];
  private readonly plantParts: readonly Part[] = [
    this.addPart('meoh_capex', () => this.capex.value * this.multiplier.value * this.chargeRate.value),
    this.passOn('Fixed_OpEx', 'meoh_fopex'),
    this.addPart(
      'meoh_vopex',
      () => this.variableOpex.value - sum(this.catalystParts.map(({ amount }) => amount())),
    ),
  ];

  compute(): void {
    const production = yearly(this.methanol);
    if (!(production > 0))
      throw new EvaluationError(
        'No methanol is produced, so it has no levelized cost. Check the capacity and the feeds.',
      );
    const level = (parts: readonly Part[]): number =>
      sum(parts.map(({ output, amount }) => (output.value = amount() / production)));
    this.plantCost.value = level(this.plantParts) + level(this.catalystParts);
    this.cost.value = this.plantCost.value + level(this.feedParts);
  }

  /** @internal */
  protected addPart(name: string, amount: () => number): Part {
    return { output: this.addCost(`LCOM_${name}`, 'A part of the levelized cost'), amount };
  }

  /** @internal A part that is one of the cost model's outputs, or with a `sign` of -1, a credit. */
  protected passOn(input: string, name: string, sign: 1 | -1 = 1): Part {
    const cost = this.addYearlyCost(input);
    return this.addPart(name, () => sign * cost.value);
  }

  private addYearlyCost(name: string): ScalarInput {
    return this.addInput(name, { units: 'USD/year', description: 'From the cost model' });
  }

  private addCost(name: string, description: string): ScalarOutput {
    return this.addOutput(name, { units: 'USD/kg', description });
  }
}
