import {
  EvaluationError,
  InputError,
  scaleInto,
  type ConfigSchema,
  type Input,
  type ScalarInput,
} from '#core';
import { yearlyAgeing } from '../../assets/ageing.js';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import type { SizeVariables } from '../../base/technology-model.js';
import type { WindResourceData } from '#data/weather';
import { steadyHealth } from './farm-ageing.js';
import { nearestSeries } from './farm/heights.js';

/** What the wind farm models share: their product, their weather and the checks on their inputs. */
export abstract class WindFarmBase<S extends ConfigSchema> extends PerformanceModel<S> {
  override readonly sizeVariables: SizeVariables = {
    rated_electricity_production: 'output',
    num_turbines: 'turbines',
  };

  readonly resource: Input<WindResourceData | undefined> = this.addDiscreteInput<
    WindResourceData | undefined
  >('wind_resource_data', {
    value: undefined,
    description: 'Wind, temperature and pressure at several heights',
  });
  abstract readonly turbineCount: ScalarInput;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const ageing = this.yearlyHealth() && yearlyAgeing(this.capacityFactor);
    return [{ ...sourceAsset(this), resource: 'wind', ageing }];
  }

  /** @internal Each year's output over that of a new farm. Nothing if it does not age. */
  protected yearlyHealth(): readonly number[] | undefined {
    return steadyHealth((this.config as { degradation?: number }).degradation, this.context.plantLife);
  }

  /** @internal Reports `output`, that of a new farm, as the first year's, and each later year's from it. */
  protected reportYears(rated: number): void {
    const health = this.yearlyHealth();
    if (health) scaleInto(this.output.value, this.output.value, health[0]);
    this.reportProduction(rated);
    if (!health?.[0]) return;
    for (const { value } of [this.annualProduction, this.capacityFactor])
      scaleInto(value, health, value[0] / health[0]);
  }

  /** @internal @param hubHeight In m. Only the heights near it are read. */
  protected weather(hubHeight: number): WindResourceData {
    const { name } = this.context;
    const data = this.resource.value;
    if (!data)
      throw new InputError(
        `'${name}' has no weather. Connect a wind resource to its wind_resource_data in resource_to_tech_connections.`,
      );
    const steps = nearestSeries(data, 'speed', hubHeight).values.length;
    if (steps !== this.time.steps)
      throw new InputError(
        `${data.file} gives '${name}' ${steps} steps of wind, but the plant has ${this.time.steps}.`,
      );
    return data;
  }

  /** @internal The nearest whole number of turbines. */
  protected turbines(): number {
    const count = Math.round(this.turbineCount.value);
    if (count >= 0 && Number.isFinite(count)) return Math.abs(count);
    throw new EvaluationError(`num_turbines is ${this.turbineCount.value}, but must be 0 or more.`);
  }

  /** @internal */
  protected positive(name: string, { value }: ScalarInput): number {
    if (value > 0 && Number.isFinite(value)) return value;
    throw new EvaluationError(`${name} is ${value}, but must be above 0.`);
  }

  /** @internal */
  protected checkClearance(hubHeight: number, rotorDiameter: number): void {
    if (hubHeight < rotorDiameter / 2)
      this.warn('The hub is lower than the rotor radius, so the blades would reach the ground.');
  }
}
