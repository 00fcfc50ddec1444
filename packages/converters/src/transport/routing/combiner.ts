import { addInto, field, maxOf, mean, minOf, type ArrayInput, type ScalarInput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { commodityFields } from '../../base/commodity-fields.js';
import type { Stream } from '../../base/context.js';
import { passesSupplyOn } from '../../base/declared-assets.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import type { Role, PlantLinks } from '../../base/technology-model.js';

const schema = field.object('Joins streams of one commodity without loss.', {
  ...commodityFields,
  in_streams: field.integer('The number of streams. Default: as many as are connected, or 2', {
    minimum: 1,
    maximum: 10_000,
    optional: true,
  }),
});

interface Inlet {
  readonly flow: ArrayInput;
  readonly rated: ScalarInput;
  readonly capacityFactor: ArrayInput;
  readonly headroom: ArrayInput;
}

/**
 * Joins streams of one commodity. It sums their flows, rated production and headroom, and weights their capacity
 * factors by rating.
 *
 * @example
 * ```ts
 * const bus = new Combiner({ commodity: 'electricity', commodity_rate_units: 'kW' });
 * const problem = new Problem();
 * problem.model.addSubsystem('bus', bus, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in1', 300, 'kW');
 * problem.setVal('electricity_in2', 2, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[0]); // 2300
 * ```
 */
export class Combiner extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;

  override readonly role: Role = 'router';
  /** @internal */
  readonly inlets: readonly Inlet[] = Array.from({ length: this.streamCount() }, (_, i) =>
    this.addInlet(i + 1),
  );
  readonly headroom = this.addSeriesOutput(
    `${this.commodity}_headroom`,
    this.rateUnits,
    'What the sources could add',
  );
  readonly leastReserveMargin = this.addOutput('least_reserve_margin', {
    units: this.rateUnits,
    description: 'The least headroom in any step',
  });
  readonly commodityCapacityFactor = this.addYearlyOutput(
    `${this.commodity}_capacity_factor`,
    'unitless',
    'The same as capacity_factor',
  );

  protected product(): Product {
    return { commodity: this.config.commodity, rateUnits: this.config.commodity_rate_units };
  }

  override inlet(stream: Stream, index: number): string {
    return `${stream.commodity}_in${index + 1}`;
  }

  override link(plant: PlantLinks): void {
    const { commodity } = this;
    this.context.inflows.forEach((stream, index) => {
      const source = plant.technologies.get(stream.source);
      const { rated, capacityFactor, headroom } = this.inlets[index];
      const pairs = [
        [`rated_${commodity}_production`, rated],
        ['capacity_factor', capacityFactor],
        [`${commodity}_headroom`, headroom],
      ] as const;
      // The rating of a store that is its own bus says nothing of the flow that passes it.
      const isRated = source?.output(pairs[0][0]) !== undefined && !passesSupplyOn(source);
      for (const [name, input] of isRated ? pairs : pairs.slice(2)) {
        const output = source?.output(name);
        if (output) plant.connect(output, `${this.context.name}.${input.name}`);
      }
    });
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [
      {
        kind: 'junction',
        bus: this.commodity,
        inlets: this.inlets.map(({ flow }) => flow),
        outlets: [this.output],
      },
    ];
  }

  compute(): void {
    this.output.value.fill(0);
    this.headroom.value.fill(0);
    const weighted = new Float64Array(this.context.plantLife);
    let rated = 0;
    for (const inlet of this.inlets) {
      addInto(this.output.value, inlet.flow.value);
      addInto(this.headroom.value, inlet.headroom.value);
      rated += this.addRating(inlet, weighted);
    }
    this.leastReserveMargin.value = minOf(this.headroom.value);
    this.reportProduction(rated);
    this.capacityFactor.value = weighted.map((value) => (rated > 0 ? value / rated : 0));
    this.commodityCapacityFactor.value = this.capacityFactor.value;
  }

  /** Adds an inlet's mean flow in each year to `weighted`, and returns its rating. */
  private addRating({ flow, rated, capacityFactor }: Inlet, weighted: Float64Array): number {
    if (rated.connected || rated.value > 0) {
      addInto(weighted, capacityFactor.value, rated.value);
      return rated.value;
    }
    // A source with no rating, such as a splitter's branch, counts at its peak, so finance still sees its flow.
    const average = mean(flow.value);
    weighted.forEach((value, year) => (weighted[year] = value + average));
    return Math.max(0, maxOf(flow.value));
  }

  private streamCount(): number {
    const connected = this.context.inflows.length;
    const count = this.config.in_streams ?? (connected || 2);
    if (count < connected) this.reject('in_streams', `is ${count}, but ${connected} streams are connected.`);
    return count;
  }

  private addInlet(number: number): Inlet {
    const { commodity, rateUnits: units } = this;
    return {
      flow: this.addSeriesInput(`${commodity}_in${number}`, units, `Flow of stream ${number}`),
      rated: this.addInput(`rated_${commodity}_production${number}`, {
        units,
        description: 'Its rated production',
      }),
      capacityFactor: this.addInput(`${commodity}_capacity_factor${number}`, {
        shape: this.context.plantLife,
        units: 'unitless',
        description: 'Its capacity factor',
      }),
      headroom: this.addSeriesInput(`${commodity}_headroom${number}`, units, 'Its headroom'),
    };
  }
}
