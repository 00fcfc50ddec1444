import { addInto, field, type ArrayInput, type ArrayOutput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { GAS_STREAMS } from '../../base/gas-streams.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const schema = field.object('Mixes streams of gas. Flows add, and each property is their mean by mass.', {
  commodity: field.choice('The kind of mixture', ['wellhead_gas_mixture', 'process_gas_mixture'], {
    default: 'wellhead_gas_mixture',
  }),
  in_streams: field.integer('The number of streams that it joins', { minimum: 1, maximum: 1000, default: 2 }),
});

interface Variable {
  readonly inlets: readonly ArrayInput[];
  readonly outlet: ArrayOutput;
}

/**
 * Joins connections that carry a mixture. A property of the result is Σ mᵢ xᵢ / Σ mᵢ, and 0 while nothing flows.
 * That is exact for mass fractions, and an estimate for temperature and pressure.
 *
 * @example
 * ```ts
 * const mixer = new GasStreamCombiner({ commodity: 'wellhead_gas_mixture', in_streams: 2 });
 * const problem = new Problem();
 * problem.model.addSubsystem('mixer', mixer, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('wellhead_gas_mixture:mass_flow_in1', 300, 'kg/h');
 * problem.setVal('wellhead_gas_mixture:mass_flow_in2', 100, 'kg/h');
 * problem.setVal('wellhead_gas_mixture:hydrogen_mass_fraction_in1', 0.8);
 * problem.setVal('wellhead_gas_mixture:hydrogen_mass_fraction_in2', 0.4);
 * problem.runModel();
 * console.log(problem.getArray('wellhead_gas_mixture:hydrogen_mass_fraction_out')[0]); // 0.7
 * ```
 */
export class GasStreamCombiner extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  override readonly role: Role = 'router';
  readonly #flow = this.#addVariable('mass_flow', 'kg/h');
  readonly #properties = Object.entries(GAS_STREAMS[this.config.commodity]).map(([name, units]) =>
    this.#addVariable(name, units),
  );

  override declareAssets(): readonly AssetDeclaration[] {
    const { inlets, outlet } = this.#flow;
    return [{ kind: 'junction', bus: this.config.commodity, inlets, outlets: [outlet] }];
  }

  compute(): void {
    const flows = this.#flow.inlets.map(({ value }) => value);
    const total = this.#flow.outlet.value.fill(0);
    for (const flow of flows) addInto(total, flow);
    for (const { inlets, outlet } of this.#properties)
      outlet.value = total.map((mass, t) =>
        mass > 0 ? inlets.reduce((carried, { value }, i) => carried + value[t] * flows[i][t], 0) / mass : 0,
      );
  }

  #addVariable(variable: string, units: string): Variable {
    const name = `${this.config.commodity}:${variable}`;
    const words = variable.replaceAll('_', ' ');
    return {
      inlets: Array.from({ length: this.config.in_streams }, (_, i) =>
        this.addSeriesInput(`${name}_in${i + 1}`, units, `The ${words} of stream ${i + 1}`),
      ),
      outlet: this.addSeriesOutput(`${name}_out`, units, `The ${words} of the mixture`),
    };
  }
}
