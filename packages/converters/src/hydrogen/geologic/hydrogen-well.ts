import { field, HOURS_PER_YEAR, type ArrayOutput, type ConfigSchema, type ScalarOutput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import { hydrogenMassShare } from './wellhead-gas.js';

export const boreholeDepthField = field.number('Depth of the well', { units: 'm', exclusiveMinimum: 0 });

/** What all wells report. A well's flow changes over years, so its series hold the mean over its life. */
export abstract class HydrogenWell<S extends ConfigSchema> extends PerformanceModel<S> {
  readonly gas: ArrayOutput = this.addSeriesOutput(
    'wellhead_gas_out',
    'kg/h',
    "Mean flow of gas over the well's life",
  );
  readonly yearlyGas: ScalarOutput = this.addOutput('total_wellhead_gas_produced', {
    units: 'kg/year',
    description: 'Gas in a mean year',
  });
  readonly peakGas: ScalarOutput = this.addOutput('max_wellhead_gas', {
    units: 'kg/h',
    description: 'Rated flow of gas',
  });
  readonly molePercent: ScalarOutput = this.addOutput('wellhead_h2_concentration_mol', {
    units: 'percent',
    description: 'Hydrogen in the gas, by moles',
  });
  readonly massPercent: ScalarOutput = this.addOutput('wellhead_h2_concentration_mass', {
    units: 'percent',
    description: 'Hydrogen in the gas, by mass',
  });

  protected product(): Product {
    return { commodity: 'hydrogen', rateUnits: 'kg/h' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    // The gas holds the hydrogen, so the two outputs are one flow, metered in two ways.
    return [{ ...sourceAsset(this), carrier: { bus: 'wellhead_gas', output: this.gas } }];
  }

  /** @internal Sets the outputs from the mean and peak flows of gas in kg/h, and its share of hydrogen by moles. */
  protected reportGas(mean: number, peak: number, moleShare: number): void {
    const massShare = hydrogenMassShare(moleShare);
    this.gas.value.fill(mean);
    this.yearlyGas.value = mean * HOURS_PER_YEAR;
    this.peakGas.value = peak;
    this.molePercent.value = 100 * moleShare;
    this.massPercent.value = 100 * massShare;
    this.output.value.fill(mean * massShare);
    this.reportProduction(peak * massShare);
  }
}
