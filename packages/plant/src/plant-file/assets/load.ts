import {
  scaled,
  type AssetDeclaration,
  type FlowsOfKind,
  type LinearLoad,
  type Series,
} from '#converters/assets';
import { field } from '#core';
import { SHARE } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import { commodityField, seriesChoices, setting } from '../keys/fields.js';
import type { Settled } from './asset-year.js';
import { PlantAsset } from './plant-asset.js';

const schema = field.object('A demand to serve', {
  demand: field.anyOf('What it asks for, such as 50 kW, 10 t/day or { file: meter.csv }', seriesChoices),
  scale: setting('What the demand is multiplied by', { ...SHARE, example: '110%', most: undefined }),
  commodity: field.described('What it asks for. Default: electricity', commodityField),
  max_unmet: setting("The share of the year's demand that may go unserved", { ...SHARE, example: '1%' }),
});

export class Load extends PlantAsset<typeof schema> {
  static override readonly schema = schema;

  readonly kind = 'load';
  readonly commodity = commodityNamed(this.config.commodity);
  readonly demand = this.addSeries('demand', this.commodity.rate, 'What it asks for');
  readonly scale = this.keys.input('scale', 1);
  readonly maxUnmet = this.keys.input('max_unmet');
  readonly load = this.results.array('load', this.commodity.rate.units, 'What it asks for');
  readonly served = this.results.array('served', this.commodity.rate.units, 'What reaches it');
  readonly unmet = this.results.array('unmet', this.commodity.rate.units, 'What it goes without');
  readonly annualDemand = this.results.scalar(
    'annual_demand',
    `${this.commodity.amount.units}/year`,
    'What it asks for',
  );
  readonly unmetShare = this.results.scalar(
    'unmet_share',
    'unitless',
    'The share that goes unserved in the first year',
  );

  override get isExisting(): boolean {
    return true;
  }

  override async prepare(): Promise<void> {
    if (this.config.max_unmet === 1)
      this.keys.fault('max_unmet', 'is 1, which is the whole load. Write 1%, or 100% if that is meant.');
  }

  override declareAssets(): AssetDeclaration[] {
    const { load: demand, served, unmet, maxUnmet } = this;
    return [{ kind: 'load', bus: this.commodity.name, demand, served, unmet, maxUnmet }];
  }

  #scaledDemand(): Series {
    return scaled(this.demand.value, this.scale.value);
  }

  linear(): LinearLoad {
    const { name, commodity, maxUnmet } = this;
    return {
      kind: 'load',
      name,
      bus: commodity.name,
      demand: this.#scaledDemand(),
      maxUnmet: maxUnmet.value,
    };
  }

  settle({ served, unmet }: FlowsOfKind['load']): Settled {
    const demand = this.#scaledDemand();
    const load = typeof demand === 'number' ? new Float64Array(served.length).fill(demand) : demand;
    const [potential, missed] = [this.yearly(load), this.yearly(unmet)];
    return {
      figures: { output: potential - missed, potential },
      results: {
        load,
        served,
        unmet,
        annual_demand: potential,
        unmet_share: potential > 0 ? missed / potential : 0,
      },
    };
  }
}
