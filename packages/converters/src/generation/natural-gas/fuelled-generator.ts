import { clamp, type ArrayInput, type ArrayOutput, type ConfigSchema, type ScalarInput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel } from '../../base/performance-model.js';
import type { SizeVariables } from '../../base/technology-model.js';

/** The power that a generator can give: its rating, or what its fuel allows if that is less. */
export function fuelLimitedPower(rating: number, fuel: number, fuelPerPower: number): number {
  return clamp(fuel / fuelPerPower, 0, rating);
}

/** A generator that follows a demand, burning fuel in proportion to its output. */
export abstract class FuelledGenerator<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  abstract readonly capacity: ScalarInput;
  abstract readonly fuel: ArrayInput;
  abstract readonly fuelConsumed: ArrayOutput;
  /** The input from which `fuelPerPower` follows. */
  abstract readonly conversion: ScalarInput;

  override readonly sizeVariables: SizeVariables = { system_capacity: 'output' };
  readonly demand: ArrayInput = this.addInput('electricity_demand', {
    shape: this.time.steps,
    units: this.rateUnits,
    value: Infinity,
    allowInfinity: true,
    description: 'Power asked for. Unconnected, it runs as hard as it can',
  });
  readonly headroom: ArrayOutput = this.addSeriesOutput(
    'electricity_headroom',
    this.rateUnits,
    'The lesser of its rating and its fuel-limited power, less its output',
  );

  /** The flow of fuel for each unit of power, at a value of `conversion`. */
  abstract fuelPerPower(conversion: number): number;

  override declareAssets(): readonly AssetDeclaration[] {
    const fuel = {
      bus: this.fuel.name.replace(/_in$/, ''),
      rate: { from: [this.conversion], value: (conversion: number) => this.fuelPerPower(conversion) },
      offered: this.fuel,
      used: this.fuelConsumed,
    };
    return [{ ...converterAsset(this, [fuel]), size: this.capacity, request: this.demand }];
  }

  compute(): void {
    const rating = nonNegative(this.capacity);
    const fuelPerPower = this.fuelPerPower(this.conversion.value);
    const [fuel, demand, output] = [this.fuel.value, this.demand.value, this.output.value];
    for (let t = 0; t < output.length; t++) {
      const available = fuelLimitedPower(rating, fuel[t], fuelPerPower);
      output[t] = clamp(demand[t], 0, available);
      this.fuelConsumed.value[t] = output[t] * fuelPerPower;
      this.headroom.value[t] = available - output[t];
    }
    this.reportProduction(rating);
  }
}
