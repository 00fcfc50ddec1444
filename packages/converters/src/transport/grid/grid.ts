import { clamp, field, sum, type PortInfo } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { pricesOf } from '../../base/declared-assets.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import type { Role, SizeVariables, LinkedTechnology } from '../../base/technology-model.js';

export const interconnectionField = field.number('The greatest rate of buying, and of selling', {
  units: 'kW',
  minimum: 0,
});

const schema = field.object('A connection to the grid.', { interconnection_size: interconnectionField });

/**
 * A grid connection that buys `electricity_demand` and sells `electricity_in`, each up to its size.
 *
 * @example
 * ```ts
 * const grid = new Grid({ interconnection_size: 12_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('grid', grid, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 15, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_sold', 'MW')[0]); // 12
 * ```
 */
export class Grid extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;

  override readonly role: Role = 'supply';
  override readonly sizeVariables: SizeVariables = { interconnection_size: 'connection' };
  readonly size = this.addParameter('interconnection_size');
  readonly offered = this.addSeriesInput('electricity_in', 'kW', 'Power offered for sale');
  readonly demand = this.addSeriesInput('electricity_demand', 'kW', 'Power to buy');
  readonly sold = this.addSeriesOutput('electricity_sold', 'kW', 'Power sold');
  readonly unmet = this.addSeriesOutput('electricity_unmet_demand', 'kW', 'Demand beyond the limit');
  readonly excess = this.addSeriesOutput('electricity_excess', 'kW', 'Power offered beyond the limit');
  readonly headroom = this.addSeriesOutput('electricity_headroom', 'kW', 'How much more it could buy');
  readonly headroomToSell = this.addSeriesOutput(
    'electricity_headroom_to_sell',
    'kW',
    'How much more it could sell',
  );

  readonly annualSold = this.addYearlyOutput(
    'annual_electricity_sold',
    'kW*h/year',
    'Energy sold in each year',
  );

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override declareAssets(technology?: LinkedTechnology): readonly AssetDeclaration[] {
    const { inflows, outflows, namedInputs = [] } = this.context;
    const { buyPrice, sellPrice } = pricesOf(technology);
    const isWired = (flow: PortInfo): boolean =>
      technology ? namedInputs.includes(flow.name) : flow.connected;
    const sells = inflows.length > 0 || isWired(this.offered) || sellPrice !== undefined;
    // A connection that is only there to sell is no source.
    const buys = !sells || outflows.length > 0 || isWired(this.demand) || buyPrice !== undefined;
    return [
      {
        kind: 'supply',
        bus: this.commodity,
        importLimit: buys ? this.size : undefined,
        exportLimit: sells ? this.size : undefined,
        request: this.demand,
        bought: this.output,
        unmet: this.unmet,
        offered: this.offered,
        sold: this.sold,
        surplus: this.excess,
      },
    ];
  }

  compute(): void {
    const size = nonNegative(this.size);
    const [demand, offered] = [this.demand.value, this.offered.value];
    for (let t = 0; t < demand.length; t++) {
      const bought = clamp(demand[t], 0, size);
      const sold = clamp(offered[t], 0, size);
      this.output.value[t] = bought;
      this.sold.value[t] = sold;
      this.unmet.value[t] = Math.max(0, demand[t] - bought);
      this.excess.value[t] = Math.max(0, offered[t] - sold);
      this.headroom.value[t] = size - bought;
      this.headroomToSell.value[t] = size - sold;
    }
    this.reportProduction(size);
    this.annualSold.value.fill((sum(this.sold.value) * this.time.stepHours) / this.time.years);
  }
}
