import { field, scaleInto } from '#core';
import { readRiverFile } from '#data/river';
import { TechnologyModel, type ModelKind } from '../../base/technology-model.js';

const CUBIC_FOOT = 0.3048 ** 3;

const schema = field.object(
  "A river's discharge, from a USGS gauge's file or any table of dates and flows.",
  {
    filename: field.text('The file of readings'),
    column: field.text(
      "The heading of the discharge. Default: USGS's parameter 00060, or discharge or flow",
      {
        optional: true,
      },
    ),
    units: field.text("The column's units, if it is not USGS's and its heading has none", { optional: true }),
    align: field.choice(
      "Whether the plant's first step is the file's first hour, or the plant's own date in the file",
      ['first_row', 'calendar'],
      { default: 'first_row' },
    ),
    max_gap_hours: field.number('The longest that a reading may stand in for missing ones', {
      units: 'h',
      default: 3,
      minimum: 0,
    }),
  },
);

/**
 * Reads a river's discharge from a USGS gauge's file, or any table of dates and flows.
 *
 * @example
 * ```ts
 * const { model } = new Problem();
 * model.addSubsystem('river', new RiverResource({ filename: 'gauge.csv' }), { promotes: ['*'] });
 * // Setup reads the file. A promoted `RunOfRiver` then gets its `discharge`.
 * ```
 */
export class RiverResource extends TechnologyModel<typeof schema> {
  static override readonly kinds: readonly ModelKind[] = ['resource'];
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { align: 'calendar' };

  readonly discharge = this.addSeriesOutput('discharge', 'ft**3/s', 'Mean flow in each step');
  #flow: Float64Array = new Float64Array();

  override setup(): void {
    const { column, units, align, max_gap_hours: maxGapHours } = this.config;
    const warn = (message: string): void =>
      message.includes('align: calendar') ? this.raiseCheck('habit', message) : this.warn(message);
    const path = this.findFile(this.config, 'filename', 'river');
    this.#flow = readRiverFile(path, { time: this.time, column, units, align, maxGapHours, warn });
  }

  compute(): void {
    scaleInto(this.discharge.value, this.#flow, 1 / CUBIC_FOOT);
  }
}
