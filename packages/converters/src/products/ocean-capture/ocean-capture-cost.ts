import { field } from '#core';
import { CostModel } from '../../base/cost-model.js';
import { oceanCaptureCapital, oceanCaptureOperatingCost } from './costs.js';
import { oceanCaptureFields, REPORT_KEYS } from './ocean-capture-fields.js';

const schema = field.object(
  'The costs of direct ocean capture, scaled from a plant for 20 kmol/h. Electricity is left out.',
  {
    infrastructure_type: field.choice(
      "Whose intake it uses: a desalination plant's, a seawater cooling system's, or its own",
      ['desal', 'swCool', 'new'],
    ),
    cost_year: field.choice('The dollar year, which the source fixes', [2023], { default: 2023 }),
  },
  { ignored: [...Object.keys(oceanCaptureFields), ...REPORT_KEYS] },
);

/**
 * The cost of an `OceanCapture` plant, without its electricity.
 *
 * @example
 * ```ts
 * const cost = new OceanCaptureCost({ infrastructure_type: 'desal' });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('plant_mCC_capacity_mtph', 5, 't/h');
 * problem.setVal('co2_capture_mtpy', 35_000, 't/year');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 74.71 million
 * ```
 */
export class OceanCaptureCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addInput('plant_mCC_capacity_mtph', {
    units: 't/h',
    description: 'Capture with every unit at work',
  });
  readonly yearly = this.addInput('co2_capture_mtpy', { units: 't/year', description: 'Capture in a year' });
  readonly tanks = this.addInput('total_tank_volume_m3', {
    units: 'm**3',
    description: 'Size of both tanks',
  });

  compute(): void {
    const { infrastructure_type: infrastructure } = this.config;
    this.capex.value = oceanCaptureCapital(this.capacity.value, this.tanks.value, infrastructure);
    this.opex.value = oceanCaptureOperatingCost(this.yearly.value, infrastructure);
  }
}
