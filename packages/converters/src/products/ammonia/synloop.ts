import { scaleInto, type ArrayOutput, type ScalarOutput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { amountUnitsOf } from '../../base/amount-units.js';
import type { Feed } from '../../base/feed.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { limitProduction } from '../../base/limit-production.js';
import { balanceSynloop, type SynloopBalance } from './synloop-balance.js';
import { synloopSchema } from './synloop-schema.js';

interface Intake {
  readonly feed: Feed;
  /** For each kg of ammonia. */
  readonly perUnit: number;
  readonly consumed: ArrayOutput;
  readonly total: ScalarOutput;
  readonly unused: ArrayOutput;
  readonly capacity: ScalarOutput;
}

/** Makes ammonia from hydrogen, nitrogen and electricity. Its size is its output in kg/h. */
export class AmmoniaSynloop extends ResizeableModel<typeof synloopSchema> {
  static override readonly schema = synloopSchema;
  static readonly example = { feed_gas_mass_ratio: 1.13, feed_gas_x_h2: 0.75, feed_gas_x_n2: 0.25 };

  readonly capacity = this.addParameter('production_capacity', 'ammonia_production_capacity');
  readonly limiter = this.addSeriesOutput(
    'limiting_input',
    'unitless',
    'What limits production: 0 nitrogen, 1 hydrogen, 2 electricity, 3 capacity',
  );
  readonly catalyst = this.addOutput('catalyst_mass', { units: 'kg', description: 'One load of catalyst' });

  private readonly balance = this.checkedBalance();
  private readonly intakes = [
    this.addIntake('nitrogen', 'kg/h'),
    this.addIntake('hydrogen', 'kg/h'),
    this.addIntake('electricity', 'kW'),
  ];
  private readonly byproducts = this.addByproducts(this.balance);

  protected product(): Product {
    return { commodity: 'ammonia', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(rate: number, feedstock: string): number | undefined {
    const intake = this.intakes.find(({ feed }) => feed.commodity === feedstock);
    return intake && rate / intake.perUnit;
  }

  protected sizeForCommodity(rate: number): number {
    return rate;
  }

  override assets(): readonly AssetDeclaration[] {
    const feeds = this.intakes.map(({ feed, perUnit, consumed, unused }) => ({
      ...feed.declared(consumed),
      rate: perUnit,
      surplus: unused,
    }));
    const byproducts = this.byproducts
      .filter(([{ name }]) => name.endsWith('_out'))
      .map(([output, rate]) => ({ bus: output.name.replace(/_out$/, ''), rate, output }));
    return [{ ...converterAsset(this, feeds), byproducts }];
  }

  compute(): void {
    const size = this.resize(this.capacity.value);
    const ammonia = this.output.value;
    const needs = this.intakes.map(({ feed, perUnit }) => ({ supply: feed.supply(), ratio: perUnit }));
    limitProduction(ammonia, size, needs, this.limiter.value);
    this.reportProduction(size);
    for (const { feed, perUnit, consumed, total, unused, capacity } of this.intakes) {
      scaleInto(consumed.value, ammonia, perUnit);
      feed.surplusInto(unused.value, consumed.value);
      total.value = this.totalProduction.value * perUnit;
      capacity.value = size * perUnit;
    }
    for (const [stream, perUnit] of this.byproducts) scaleInto(stream.value, ammonia, perUnit);
    const { catalyst_consumption_rate: rate, catalyst_replacement_interval: years } = this.config;
    this.catalyst.value = this.annualProduction.value[0] * rate * years;
  }

  private checkedBalance(): SynloopBalance {
    const { config } = this;
    const balance = balanceSynloop({
      feed: {
        mass: config.feed_gas_mass_ratio,
        hydrogen: config.feed_gas_x_h2,
        nitrogen: config.feed_gas_x_n2,
      },
      purge: {
        mass: config.purge_gas_mass_ratio,
        hydrogen: config.purge_gas_x_h2,
        nitrogen: config.purge_gas_x_n2,
        argon: config.purge_gas_x_ar,
        ammonia: config.purge_gas_x_nh3,
      },
      electricity: config.energy_demand,
      heat: config.heat_output,
    });
    const { hydrogen, nitrogen, purgeShare, heatRecovered } = balance;
    if (purgeShare < 0) {
      const given = `${hydrogen.toFixed(4)} kg of hydrogen and ${nitrogen.toFixed(4)} kg of nitrogen`;
      this.reject('feed_gas_mass_ratio', `gives ${given}, but a kg of ammonia holds 0.1776 and 0.8224.`);
    }
    if (purgeShare < 1)
      this.warn(`the feed gas leaves room for ${(100 * purgeShare).toFixed(0)}% of purge_gas_mass_ratio.`);
    if (heatRecovered < config.heat_output)
      this.warn(`heat_output is cut to the ${heatRecovered.toFixed(3)} kWh/kg that the loop releases.`);
    return balance;
  }

  private addIntake(commodity: 'nitrogen' | 'hydrogen' | 'electricity', units: string): Intake {
    const perUnit = this.balance[commodity];
    return {
      feed: this.addFeed(commodity, units, { ample: true }),
      perUnit,
      consumed: this.addSeriesOutput(`${commodity}_consumed`, units, `Use of ${commodity}`),
      total: this.addOutput(`total_${commodity}_consumed`, {
        units: amountUnitsOf(units),
        description: `Use of ${commodity} over the simulated period`,
      }),
      unused: this.addSeriesOutput(`${commodity}_out`, units, `Supply of ${commodity} that is not used`),
      capacity: this.addOutput(`max_${commodity}_capacity`, {
        value: this.config.production_capacity * perUnit,
        units,
        description: `Use of ${commodity} at full load`,
      }),
    };
  }

  private addByproducts(balance: SynloopBalance): (readonly [stream: ArrayOutput, perUnit: number])[] {
    const lost = 'that is in neither the product nor the purge';
    return [
      ...Object.entries(balance.purge).map(
        ([gas, mass]) => [this.addSeriesOutput(`purge_${gas}_out`, 'kg/h', `Purged ${gas}`), mass] as const,
      ),
      [this.addSeriesOutput('hydrogen_lost', 'kg/h', `Hydrogen ${lost}`), balance.hydrogenLost],
      [this.addSeriesOutput('nitrogen_lost', 'kg/h', `Nitrogen ${lost}`), balance.nitrogenLost],
      [this.addSeriesOutput('heat_out', 'kW', 'Heat recovered'), balance.heatRecovered],
      [this.addSeriesOutput('heat_rejected', 'kW', 'Heat that goes to cooling'), balance.heatRejected],
    ];
  }
}
