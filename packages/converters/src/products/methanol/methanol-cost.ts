import {
  convertUnits,
  field,
  formatQuantity,
  HOURS_PER_YEAR,
  mean,
  type ArrayInput,
  type ScalarInput,
  type ScalarOutput,
  type OwnCheck,
} from '#core';
import { habit } from '../../base/corrections.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { capacityFields } from './methanol-fields.js';

export const costFields = {
  ...capacityFields,
  toc_kg_y: field.number('Total overnight cost for a unit of capacity', {
    units: 'USD/(kg/year)',
    minimum: 0,
  }),
  foc_kg_y2: field.number('Fixed operating cost for a unit of capacity', {
    units: 'USD/year/(kg/year)',
    minimum: 0,
  }),
  voc_kg: field.number('Variable operating cost', { units: 'USD/kg', minimum: 0 }),
  voc_includes_catalysts: field.boolean('Whether OpEx takes the catalysts as part of voc_kg, as LCOM does', {
    default: false,
  }),
  ng_lhv: field.number('The lower heating value of natural gas', { units: 'MJ/kg', exclusiveMinimum: 0 }),
  ng_price: field.number('The price of natural gas', { units: 'USD/MMBtu' }),
  meoh_syn_cat_price: field.number('The price of synthesis catalyst', { units: 'USD/ft**3', minimum: 0 }),
  cost_year: costYearField,
};
const schema = field.object('The costs that both routes to methanol share.', costFields);

/** One line of OpEx. */
export interface Charge {
  readonly output: ScalarOutput;
  /** In USD a year. */
  readonly amount: () => number;
  /** Whether it is income, which lowers OpEx. */
  readonly isCredit?: boolean;
  readonly isCatalyst?: boolean;
}

/** The amount in a year of a rate per hour. */
export function yearly({ value }: ArrayInput): number {
  return mean(value) * HOURS_PER_YEAR;
}

/** Costs in proportion to capacity and to what is used. CapEx is the total overnight cost, and OpEx holds all the rest. */
export abstract class MethanolCost extends CostModel<typeof schema> {
  /** @internal */
  static override readonly corrections = { voc_includes_catalysts: true };

  readonly rated: ScalarInput = this.addInput('rated_methanol_production', {
    value: this.config.plant_capacity_kgpy / HOURS_PER_YEAR,
    units: 'kg/h',
    description: 'Production at full load',
  });
  readonly overnightCost = this.addParameter('toc_kg_y');
  readonly fixedCost = this.addParameter('foc_kg_y2');
  readonly variableCost = this.addParameter('voc_kg');
  readonly heatingValue = this.addParameter('ng_lhv');
  readonly gasPrice = this.addParameter('ng_price');
  readonly methanol = this.addSeriesInput('methanol_out', 'kg/h', 'Production');
  readonly gas = this.addSeriesInput('ng_consume', 'kg/h', 'Natural gas used');
  private readonly mmbtuPerMegajoule = convertUnits(1, 'MJ', 'MMBtu');
  /** @internal */
  protected readonly charges: Charge[] = [
    this.addCharge(
      'Fixed_OpEx',
      'Fixed operating cost',
      () => this.rated.value * HOURS_PER_YEAR * this.fixedCost.value,
    ),
    this.addCharge(
      'Variable_OpEx',
      'Variable operating cost',
      () => yearly(this.methanol) * this.variableCost.value,
    ),
    this.addCharge(
      'ng_cost',
      'Cost of natural gas',
      () => yearly(this.gas) * this.heatingValue.value * this.mmbtuPerMegajoule * this.gasPrice.value,
    ),
    this.addCatalyst('meoh_syn_cat'),
  ];

  override afterWiring(): void {
    const supplier = this.context.inflows.find(({ commodity }) => commodity === 'ng')?.source;
    if (supplier && this.config.ng_price !== 0)
      this.warn(
        `ng_price is charged on the gas from '${supplier}'. If that has its own cost, set ng_price to 0.`,
      );
  }

  compute(): void {
    this.capex.value = this.rated.value * HOURS_PER_YEAR * this.overnightCost.value;
    this.opex.value = 0;
    for (const { output, amount, isCredit, isCatalyst } of this.charges) {
      output.value = amount();
      if (isCatalyst && this.config.voc_includes_catalysts) continue;
      this.opex.value += isCredit ? -output.value : output.value;
    }
  }

  override findChecks(): OwnCheck[] {
    const twice = this.charges.reduce(
      (total, { output, isCatalyst }) => total + (isCatalyst ? output.value : 0),
      0,
    );
    if (this.config.voc_includes_catalysts || twice <= 0.001 * Math.abs(this.opex.value)) return [];
    const effect = `OpEx adds ${formatQuantity(twice, 'USD')} of catalysts to voc_kg, which LCOM takes to hold them`;
    return [habit(effect, 'voc_includes_catalysts: true')];
  }

  /** @internal */
  protected addCharge(name: string, description: string, amount: () => number): Charge {
    return { output: this.addOutput(name, { units: 'USD/year', description }), amount };
  }

  /** @internal */
  protected addCatalyst(name: string): Charge {
    const used = this.addInput(`${name}_consume`, { units: 'ft**3/yr', description: 'Catalyst used' });
    const price = this.addNamedParameter(`${name}_price`);
    return {
      ...this.addCharge(`${name}_cost`, 'Cost of catalyst', () => used.value * price.value),
      isCatalyst: true,
    };
  }
}
