import { field, type ArrayInput, type ArrayOutput, type ConfigInput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { commodityFields } from '../../base/commodity-fields.js';
import type { ModelContext } from '../../base/context.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const schema = field.object('Carries any commodity without loss.', commodityFields);

const PIPED = [
  'hydrogen',
  'co2',
  'methanol',
  'ammonia',
  'nitrogen',
  'oxygen',
  'natural_gas',
  'wellhead_gas',
  'water',
  'diesel',
  'lignin',
];

/**
 * Carries any commodity without loss.
 *
 * @example
 * ```ts
 * const truck = new Transporter({ commodity: 'steel', commodity_rate_units: 't/h' });
 * const problem = new Problem();
 * problem.model.addSubsystem('truck', truck, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('steel_in', 120, 't/h');
 * problem.runModel();
 * console.log(problem.getArray('steel_out', 't/h')[0]); // 120
 * ```
 */
export class Transporter extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['performance', 'transport'];
  /** The commodities that it can carry. Default: any. */
  static readonly carries: readonly string[] | undefined = undefined;

  override readonly role: Role = 'router';
  readonly input: ArrayInput;
  readonly output: ArrayOutput;

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    const { commodity, commodity_rate_units: units } = this.config;
    const { carries } = new.target;
    if (carries && !carries.includes(commodity)) {
      const remedy =
        'For others, name a technology with GenericTransporterPerformanceModel as the transport.';
      this.reject([], `cannot carry '${commodity}'. It carries ${carries.join(', ')}. ${remedy}`);
    }
    this.input = this.addSeriesInput(`${commodity}_in`, units, 'Flow in');
    this.output = this.addSeriesOutput(`${commodity}_out`, units, 'Flow out');
  }

  override declareAssets(): readonly AssetDeclaration[] {
    // A subclass with its own arithmetic may have losses, so it must speak for itself.
    if (this.compute !== Transporter.prototype.compute) return [];
    return [{ kind: 'junction', bus: this.config.commodity, inlets: [this.input], outlets: [this.output] }];
  }

  compute(): void {
    this.output.value = this.input.value;
  }
}

/**
 * Carries electricity without loss.
 *
 * @example
 * ```ts
 * const cable = new Cable({ commodity: 'electricity', commodity_rate_units: 'kW' });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 2, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[0]); // 2000
 * ```
 */
export class Cable extends Transporter {
  static override readonly carries: readonly string[] = ['electricity'];
}

/**
 * Carries a common gas or liquid without loss.
 *
 * @example
 * ```ts
 * const pipe = new Pipe({ commodity: 'hydrogen', commodity_rate_units: 'kg/h' });
 * const problem = new Problem();
 * problem.model.addSubsystem('pipe', pipe, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 100, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_out', 'kg/h')[0]); // 100
 * ```
 */
export class Pipe extends Transporter {
  static readonly example = { commodity: 'hydrogen', commodity_rate_units: 'kg/h' };
  static override readonly carries: readonly string[] = PIPED;
}
