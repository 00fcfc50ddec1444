// Compiled against the source by the tests, and against the installed package by CI.
// Each `misuse` line must fail to compile, or its directive is itself an error.
import assert from 'node:assert/strict';
import 'plantwright/cli';
import 'plantwright/control';
import { Splitter } from 'plantwright/converters';
import {
  Component,
  ConfiguredComponent,
  field,
  FunctionComponent,
  Problem,
  scaleInto,
} from 'plantwright/core';
import 'plantwright/finance';
import { loadStudy, type PlantFileAsset } from 'plantwright/plant';
import 'plantwright/resiliency';

class LossyCable extends Component {
  readonly loss = this.addInput('loss', { value: 0.02, units: 'unitless' });
  readonly supplied = this.addInput('electricity_in', { shape: 2, value: 1000, units: 'kW' });
  readonly delivered = this.addOutput('electricity_out', { shape: 2, units: 'kW' });

  compute(): void {
    scaleInto(this.delivered.value, this.supplied.value, 1 - this.loss.value);
  }

  misuse(): unknown {
    // @ts-expect-error a misspelt port
    this.deliverd.value.fill(0);
    // @ts-expect-error inputs are read-only
    this.loss.value = 1;
    // @ts-expect-error and so are their elements
    this.supplied.value[0] = 1;
    // @ts-expect-error a series is no number
    return this.supplied.value * 2;
  }
}

const schema = field.object('A pump', {
  rating: field.number('Power'),
  head: field.number('Head', { default: 7 }),
});

class Pump extends ConfiguredComponent<typeof schema> {
  static override readonly schema = schema;
  readonly head: number = this.config.head;

  compute(): void {}
}

export function misuse(): unknown[] {
  return [
    // @ts-expect-error a required key is missing
    new Pump({ head: 1 }),
    // @ts-expect-error an unknown key
    new Pump({ rating: 1, heat: 1 }),
    // @ts-expect-error not one of the choices
    new Splitter({ commodity: 'water', commodity_rate_units: 'kg/h', split_mode: 'half' }),
    // @ts-expect-error the function reads an input that is not declared
    new FunctionComponent({ inputs: { x: {} }, outputs: { y: {} }, compute: ({ z }) => ({ y: z }) }),
    // @ts-expect-error a study needs its technologies
    loadStudy({ plant_config: {} }),
    // @ts-expect-error a battery needs its energy
    { type: 'battery', power: '1 kW' } satisfies PlantFileAsset,
    // @ts-expect-error a key of another type
    { type: 'pv', size: '1 kW', fuel: 'diesel' } satisfies PlantFileAsset,
    // @ts-expect-error not a size
    { type: 'pv', size: 'large' } satisfies PlantFileAsset,
    { type: Pump, rating: '1 kW', capex: '500 USD/kW' } satisfies PlantFileAsset,
  ];
}

const problem = new Problem();
problem.model.addSubsystem('cable', new LossyCable());
await problem.setup();
problem.runModel();
assert.equal(problem.getArray('cable.electricity_out', { units: 'MW' })[0], 0.98);
assert.equal(new Pump({ rating: 1 }).head, 7);
