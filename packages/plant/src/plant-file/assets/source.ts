import {
  scaled,
  type AssetDeclaration,
  type FlowsOfKind,
  type LinearSource,
  type Series,
} from '#converters/assets';
import { field, HOURS_PER_YEAR, type ConfigSchema } from '#core';
import { POWER, SHARE } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import { equipmentFields, optional, seriesChoices } from '../keys/fields.js';
import type { AssetState, Settled } from './asset-year.js';
import { PlantAsset } from './plant-asset.js';

export const sourceFields = {
  profile: field.anyOf(
    "Its output for each unit of size, in place of the site's weather and the model",
    seriesChoices,
    optional,
  ),
  ...equipmentFields,
};

/** Cold, bright hours can lift an array a little above its rating. More is a profile in other units. */
const PROFILE = { ...SHARE, noun: 'output for each unit of size', example: '0.35', most: 1.25 };

/** Electricity as the weather gives it, by a model or from a given profile. */
export abstract class Source<S extends ConfigSchema> extends PlantAsset<S> {
  readonly kind = 'source';
  readonly commodity = commodityNamed();
  readonly size = this.addSize('size', POWER);
  override readonly costs = this.addEquipment({ output: this.commodity });
  readonly profile = this.keys.has('profile')
    ? this.addSeries('profile', PROFILE, 'Output for each unit of size')
    : undefined;
  readonly available = this.results.array('available', 'kW', 'What it could deliver');
  readonly output = this.results.array('output', 'kW', 'What is used of that');
  readonly curtailed = this.results.array('curtailed', 'kW', 'The rest');
  readonly annualOutput = this.results.scalar('annual_output', 'kW*h/year', 'What is used in the first year');
  readonly annualCurtailed = this.results.scalar(
    'annual_curtailed',
    'kW*h/year',
    'What is not used in the first year',
  );
  readonly capacityFactor = this.results.scalar(
    'capacity_factor',
    'unitless',
    'What it could deliver, over its size',
  );
  /** The site's weather that it needs. Without one it reads its own. */
  abstract readonly resource: 'solar' | 'wind' | undefined;

  /** The keys of its model. */
  protected abstract readonly modelKeys: readonly string[];

  /** Reads its model's keys and makes the model. */
  protected abstract setUpModel(): Promise<void>;

  /** Its model's output for each unit of size. @param size In kW. Absent while it is being chosen. */
  protected abstract modelled(size: number | undefined): Series;

  override async prepare(): Promise<void> {
    if (this.profile) return this.keys.forbid(this.modelKeys, 'beside a profile.');
    if (!this.resource || this.surroundings.weather.includes(this.resource)) return this.setUpModel();
    this.keys.fault(
      [],
      `has no weather. Give site.${this.resource} a weather file, or give this asset a profile.`,
    );
  }

  override declareAssets(): AssetDeclaration[] {
    return [
      {
        kind: 'source',
        bus: this.commodity.name,
        size: this.size,
        output: this.available,
        curtailed: this.curtailed,
        resource: this.resource,
      },
    ];
  }

  linear(state: AssetState): LinearSource {
    const { size } = state.sizes;
    const profile = this.profile?.value ?? this.modelled(typeof size === 'number' ? size : undefined);
    const variableCost = this.runningCost({ output: 1 }, state);
    return {
      kind: 'source',
      name: this.name,
      bus: this.commodity.name,
      size,
      profile: scaled(profile, state.health),
      variableCost,
    };
  }

  settle({ output, curtailed }: FlowsOfKind['source'], { sizes: { size } }: AssetState<number>): Settled {
    const available = output.map((used, step) => used + curtailed[step]);
    const [used, potential] = [this.yearly(output), this.yearly(available)];
    const share = size > 0 ? potential / size / HOURS_PER_YEAR : 0;
    return {
      figures: { output: used, potential },
      results: {
        available,
        output,
        curtailed,
        annual_output: used,
        annual_curtailed: potential - used,
        capacity_factor: share,
      },
    };
  }
}
