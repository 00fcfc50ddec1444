import { clamp, field, InputError, maxOf, minOf, type ArrayInput, type ScalarInput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { commodityFields } from '../../base/commodity-fields.js';
import type { Stream } from '../../base/context.js';
import { seriesField } from '../../base/series-field.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const FRACTION = 'fraction_to_priority_tech';
const PRESCRIBED = 'prescribed_commodity_to_priority_tech';

const schema = field.object('Divides a stream between two outputs.', {
  ...commodityFields,
  split_mode: field.choice('How the first output is set', ['fraction', 'prescribed_commodity']),
  [FRACTION]: seriesField("In mode fraction: the first output's share, from 0 to 1", { optional: true }),
  [PRESCRIBED]: seriesField(
    "In mode prescribed_commodity: the first output's flow, as far as supply allows",
    { optional: true },
  ),
});

/**
 * Divides a stream: the first output gets a share or a set flow, and the second the rest.
 *
 * @example
 * ```ts
 * const splitter = new Splitter({
 *   commodity: 'electricity',
 *   commodity_rate_units: 'kW',
 *   split_mode: 'fraction',
 *   fraction_to_priority_tech: 0.7,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('splitter', splitter, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 1000, 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out2', 'kW')[0]); // 300
 * ```
 */
export class Splitter extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { [FRACTION]: 0.5 };
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  override readonly role: Role = 'router';
  private readonly units = this.config.commodity_rate_units;
  readonly input = this.addSeriesInput(`${this.config.commodity}_in`, this.units, 'Flow to divide');
  readonly setting: ScalarInput | ArrayInput = this.addSetting();
  readonly first = this.addSeriesOutput(
    `${this.config.commodity}_out1`,
    this.units,
    'Flow to the priority technology',
  );
  readonly second = this.addSeriesOutput(`${this.config.commodity}_out2`, this.units, 'The rest');
  readonly consumed = this.addSeriesOutput(
    `${this.config.commodity}_consumed`,
    this.units,
    'All that it is offered',
  );

  override outlet(stream: Stream, index: number): string {
    return `${stream.commodity}_out${index + 1}`;
  }

  override link(): void {
    const destinations = this.context.outflows.map(({ destination }) => destination);
    if (destinations.length === 2) return;
    const listed = destinations.length > 0 ? ` (${destinations.join(', ')})` : '';
    this.reject(
      [],
      `is a splitter, which needs exactly 2 outputs, but has ${destinations.length}${listed}. Chain splitters for more.`,
    );
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [
      {
        kind: 'junction',
        bus: this.config.commodity,
        inlets: [this.input],
        outlets: [this.first, this.second],
      },
    ];
  }

  compute(): void {
    const [supply, first, second] = [this.input.value, this.first.value, this.second.value];
    const { value } = this.setting;
    this.consumed.value = supply;
    const byFraction = this.config.split_mode === 'fraction';
    this.checkSetting(typeof value === 'number' ? [value] : value, byFraction);
    for (let t = 0; t < supply.length; t++) {
      const setting = typeof value === 'number' ? value : value[t];
      first[t] = byFraction ? supply[t] * setting : clamp(supply[t], 0, setting);
      second[t] = supply[t] - first[t];
    }
  }

  private checkSetting(values: ArrayLike<number>, byFraction: boolean): void {
    const [least, most] = [minOf(values), maxOf(values)];
    if (least >= 0 && (!byFraction || most <= 1)) return;
    const range = byFraction ? 'from 0 to 1' : 'at least 0';
    throw new InputError(`${this.setting.name} is ${least < 0 ? least : most}, but must be ${range}.`);
  }

  private addSetting(): ScalarInput | ArrayInput {
    if (this.config.split_mode !== 'fraction') {
      return this.addSeriesInput(
        PRESCRIBED,
        this.units,
        'Flow wanted in the first output',
        this.series(PRESCRIBED, this.units),
      );
    }
    const [value, description] = [this.config[FRACTION], "The first output's share"];
    // One share stays a scalar, so that it is a single design variable.
    return typeof value === 'number'
      ? this.addInput(FRACTION, { value, units: 'unitless', description })
      : this.addSeriesInput(FRACTION, 'unitless', description, this.series(FRACTION, 'unitless'));
  }
}
