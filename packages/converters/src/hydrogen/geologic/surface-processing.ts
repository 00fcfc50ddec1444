import { field, InputError, maxOf, type PortInfo, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import type { AssetDeclaration, Derived } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import type { PlantLinks, SizeVariables } from '../../base/technology-model.js';
import { shareOf } from './percentage.js';
import { BUILT_IN_FILES, configuredCurves, refitFields } from './read-curves.js';
import { curveValue, STEAM } from './surface-curves.js';
import { hydrogenMassShare } from './wellhead-gas.js';

const schema = field.object('A plant that purifies wellhead gas, from fits to Aspen Plus runs.', {
  ...sizingFields,
  ...refitFields,
  size_from_wellhead_flow: field.boolean(
    'Whether, in normal mode, the intake capacity is the peak of the gas',
  ),
  max_flow_in: field.number('Intake capacity otherwise', { units: 'kg/h', minimum: 0 }),
  perf_coeff_fn: field.text('A file of curves. The default is built in', {
    default: BUILT_IN_FILES.perf_coeff_fn,
  }),
});

/**
 * A plant that purifies the gas of a hydrogen well. Its size is its intake of gas in kg/h. It states the
 * electricity and water that it needs.
 *
 * @example
 * ```ts
 * const plant = new SurfaceProcessing({ size_from_wellhead_flow: false, max_flow_in: 4000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('wellhead_gas_in', 4000, 'kg/h');
 * problem.setVal('wellhead_h2_concentration_mol', 95);
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_out', 'kg/h')[0]); // 2486
 * ```
 */
export class SurfaceProcessing extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;

  override readonly sizeVariables: SizeVariables = { max_flow_size: 'gas input' };
  readonly gas = this.addFeed('wellhead_gas', 'kg/h');
  readonly configured = this.addParameter('max_flow_in');
  readonly peakGas = this.addInput('max_wellhead_gas', {
    units: 'kg/h',
    description: "The well's peak flow, for size_from_wellhead_flow",
  });
  readonly concentration = this.addInput('wellhead_h2_concentration_mol', {
    units: 'percent',
    description: 'Hydrogen in the gas, by moles',
  });
  readonly size = this.addOutput('max_flow_size', { units: 'kg/h', description: 'Intake capacity' });
  readonly purity = this.addOutput('hydrogen_concentration_out', {
    units: 'unitless',
    description: 'Hydrogen in the product, by moles',
  });
  readonly electricity = this.addSeriesOutput('electricity_consumed', 'kW', 'Electricity needed');
  readonly water = this.addSeriesOutput('water_consumed', 'kt/h', 'Cooling water needed');
  readonly steam = this.addSeriesOutput('steam_out', 'kt/h', 'Steam given off');
  readonly tailGas = this.addSeriesOutput(
    'tail_gas_out',
    'kg/h',
    'Gas that is rejected, or is beyond the capacity',
  );
  readonly #curves = configuredCurves(
    this.config,
    'perf_coeff_fn',
    ['hydrogen', 'purity', 'electricity', 'water'],
    this.context.files,
    this.rejectIn(),
  );

  protected product(): Product {
    return { commodity: 'hydrogen', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(gas: number): number {
    return gas;
  }

  /** A user's curve of yield may depend on the size. */
  protected sizeForCommodity(hydrogen: number): number {
    let size = hydrogen;
    for (let pass = 0; pass < 50 && size > 0; pass++) size = hydrogen / this.#yield(size);
    return size;
  }

  /** In a corrected study it is sized for the peak of the one well that feeds it. */
  override link(plant: PlantLinks): void {
    const { corrected, inflows, namedInputs, name } = this.context;
    if (!corrected || inflows.length !== 1 || namedInputs?.includes(this.peakGas.name)) return;
    const peak = plant.technologies.get(inflows[0].source)?.output(this.peakGas.name);
    if (peak) plant.connect(peak, `${name}.${this.peakGas.name}`);
  }

  override findChecks(): OwnCheck[] {
    const { size_from_wellhead_flow: follows, size_mode: mode } = this.config;
    if (!follows || mode !== 'normal' || this.peakGas.value > 0 || this.context.inflows.length === 0)
      return [];
    return [habit("it is sized for the well's mean flow, not for the peak that max_wellhead_gas would give")];
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const meanRate = (flow: PortInfo): Derived => ratioOf(flow, this.output);
    const gas = { ...this.gas.declared(), rate: ratioOf(this.size, this.ratedProduction) };
    return [
      {
        ...converterAsset(this, [
          gas,
          { bus: 'electricity', rate: meanRate(this.electricity), used: this.electricity },
          { bus: 'water', rate: meanRate(this.water), used: this.water },
        ]),
        byproducts: [
          { bus: 'steam', rate: meanRate(this.steam), output: this.steam },
          { bus: 'tail_gas', rate: meanRate(this.tailGas), output: this.tailGas },
        ],
      },
    ];
  }

  compute(): void {
    if (!this.concentration.connected && this.concentration.value === 0)
      throw new InputError(
        "wellhead_h2_concentration_mol has no value. Connect the well's in technology_interconnections, or set it.",
      );
    const gas = this.gas.supply();
    const peak = Math.max(maxOf(gas), this.peakGas.value);
    const size = this.resize(this.config.size_from_wellhead_flow ? peak : this.configured.value);
    const at = (name: 'purity' | 'electricity' | 'water'): number =>
      curveValue(this.#curves[name], shareOf(this.concentration), size);
    const [hydrogen, electricity, water] = [this.#yield(size), at('electricity'), at('water')];
    if (maxOf(gas) > size * (1 + 1e-9)) this.warn('the gas beyond its intake capacity is not processed.');
    for (let i = 0; i < gas.length; i++) {
      const intake = Math.max(0, Math.min(gas[i], size));
      this.output.value[i] = intake * hydrogen;
      this.tailGas.value[i] = gas[i] - intake * hydrogen;
      this.electricity.value[i] = intake * electricity;
      this.water.value[i] = intake * water;
      this.steam.value[i] = intake > 0 ? STEAM : 0;
    }
    this.size.value = size;
    this.purity.value = Math.min(1, at('purity'));
    this.reportProduction(size * hydrogen);
  }

  /** The hydrogen from each kg of gas. */
  #yield(size: number): number {
    const moleShare = shareOf(this.concentration);
    const [fitted, held] = [curveValue(this.#curves.hydrogen, moleShare, size), hydrogenMassShare(moleShare)];
    if (fitted > held)
      this.warn('the fitted yield is more hydrogen than the gas holds, so it is cut to full recovery.');
    return Math.min(fitted, held);
  }
}
