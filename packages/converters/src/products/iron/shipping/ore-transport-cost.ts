import { field } from '#core';
import { nonNegative } from '../../../base/non-negative.js';
import { CPI } from '../../../base/price-indices.js';
import { IndexedCost, tonnesPerYear } from '../indexed-cost.js';

// In 2022 USD per tonne and mile, and in percent. H2Integrate 0.7's top_down_coeffs.csv gives these for
// every year from 2022 to 2065.
const BARGE_RATE = 0.0294;
const LAND_RATE = 0.1114;
const PROFIT_MARGIN = 6;

const schema = field.object(
  "The freight on iron ore, in the plant's dollars. The ore passes through it without loss.",
  {},
  { ignored: ['transport_year', 'cost_year', 'marginal_cost'] },
);

/**
 * The cost of shipping iron ore, which passes through it without loss.
 *
 * @example
 * ```ts
 * const cost = new OreTransportCost({}, { targetDollarYear: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('water_transport_distance', 800, 'mi');
 * problem.setVal('land_transport_distance', 30, 'mi');
 * problem.setVal('iron_ore_in', 200, 't/h');
 * problem.runModel();
 * console.log(problem.getArray('VarOpEx', 'USD/year')[0]); // 47.06 million
 * ```
 */
export class OreTransportCost extends IndexedCost<typeof schema> {
  static override readonly schema = schema;

  readonly land = this.addInput('land_transport_distance', { units: 'mi', description: 'The way overland' });
  readonly water = this.addInput('water_transport_distance', { units: 'mi', description: 'The way by ship' });
  readonly shipped = this.addSeriesInput('iron_ore_in', 't/h', 'Ore shipped');
  readonly delivered = this.addSeriesOutput('iron_ore_out', 't/h', 'Ore delivered');
  readonly freight = this.addOutput('iron_transport_cost', { units: 'USD/t', description: 'Freight' });
  readonly margin = this.addOutput('ore_profit_margin', {
    value: PROFIT_MARGIN,
    units: 'percent',
    description: "The seller's usual margin on ore. It is not in the costs",
  });

  /** @internal */
  protected baseYear(): number {
    return 2022;
  }

  compute(): void {
    const tonnes = tonnesPerYear(this.shipped);
    if (tonnes === 0 && !this.shipped.connected)
      this.warn('no ore is connected to iron_ore_in, so it costs nothing.');
    const freight = BARGE_RATE * nonNegative(this.water) + LAND_RATE * nonNegative(this.land);
    this.freight.value = freight * this.escalation(CPI);
    this.variableOpex.value.fill(this.freight.value * tonnes);
    this.delivered.value = this.shipped.value;
  }
}
