import type { Series } from '#converters/assets';
import { field, type Input, type Problem, type ScalarInput } from '#core';
import { SHARE, YEARLY_RATE, type QuantityKind } from '#data/quantities';
import { optional, setting, sizeChoices } from '../keys/fields.js';
import { giveWeather, problemOf } from './inner-model.js';
import { Source, sourceFields } from './source.js';

/** By PVWatts's number for each. */
const MOUNTINGS = { fixed: 0, roof: 1, single_axis: 3, dual_axis: 4 } as const;
const RATED_KW = 1000;
const ANGLE: QuantityKind = { units: 'deg', noun: 'an angle', example: '20 deg' };

const modelFields = {
  mounting: field.choice(
    'How the modules are held. Default: fixed',
    ['fixed', 'roof', 'single_axis', 'dual_axis'],
    optional,
  ),
  tilt: setting('The slope of the modules, or of a tracker’s axis', { ...ANGLE, most: 90 }),
  azimuth: setting('The way they face, clockwise from north', { ...ANGLE, example: '180 deg', most: 360 }),
  dc_ac_ratio: field.number('The modules’ rating over the inverters’. Default: 1.2', {
    minimum: 0.5,
    maximum: 2,
    ...optional,
  }),
  losses: setting('Soiling, wiring, downtime and the like', { ...SHARE, most: 0.9 }, ['14.08%', 'PVWatts']),
};

const schema = field.object('A PV array, by the method of PVWatts v8', {
  size: field.anyOf('Its DC rating, such as 400 kW, or optimize, or { min, max, step }', sizeChoices),
  ...modelFields,
  ...sourceFields,
  degradation: setting('The output lost in a year', YEARLY_RATE, ['0.5%/year', 'SAM']),
});

export class Pv extends Source<typeof schema> {
  static override readonly schema = schema;

  readonly resource = 'solar';
  protected readonly modelKeys = Object.keys(modelFields);
  /** The inputs that it passes on, by the model's names for them. */
  readonly #passed = new Map<string, ScalarInput>();
  #weather: Input<unknown> | undefined;
  #model: Problem | undefined;

  protected async setUpModel(): Promise<void> {
    const { keys, config } = this;
    const { mounting = 'fixed', dc_ac_ratio: ratio = 1.2 } = config;
    const isTracked = mounting.endsWith('axis');
    if (!config.mounting) keys.useDefault('mounting', mounting, 'PVWatts');
    if (!config.dc_ac_ratio) keys.useDefault('dc_ac_ratio', ratio, 'PVWatts');
    if (mounting === 'dual_axis') keys.forbid(['tilt', 'azimuth'], 'on a dual-axis tracker.');
    if (!keys.has('tilt') && !isTracked)
      keys.useDefault('tilt', 'by the latitude', "H2Integrate's rule of thumb");
    if (!keys.has('azimuth') && !isTracked) keys.useDefault('azimuth', 'towards the equator', 'PVWatts');
    const [tilt, azimuth] = ['tilt', 'azimuth'].map((key) => (keys.has(key) ? keys.input(key) : undefined));
    if (tilt) this.#passed.set('tilt_angle', tilt);
    if (azimuth) this.#passed.set('azimuth_angle', azimuth);
    this.#passed.set(
      'dc_ac_ratio',
      keys.port('dc_ac_ratio', { ...SHARE, above: true, most: 2 }, 'DC rating over AC rating', ratio),
    );
    this.#weather = this.addDiscreteInput('solar_resource_data', {
      value: undefined,
      description: 'Solar weather',
    });
    const design = { array_type: MOUNTINGS[mounting], losses: 100 * keys.number('losses')! };
    if (keys.faults.length > 0) return;
    const { PvArray } = await import('#converters/generation/solar');
    const array = new PvArray(
      {
        pv_capacity_kWdc: RATED_KW,
        tilt: tilt?.value,
        azimuth: azimuth?.value,
        tilt_angle_func: tilt || isTracked ? 'none' : 'lat-func',
        pysam_options: { SystemDesign: design },
      },
      this.context,
    );
    this.#model = await problemOf(array, (message) => this.warn(message));
  }

  protected modelled(): Series {
    const model = this.#model!;
    giveWeather(model, 'solar_resource_data', this.#weather!.value);
    for (const [name, { value }] of this.#passed) model.setVal(name, value);
    model.runModel();
    return model.getArray('electricity_out').map((power) => Math.max(0, power) / RATED_KW);
  }
}
