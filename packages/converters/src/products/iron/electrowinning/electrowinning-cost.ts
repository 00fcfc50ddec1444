import { field, HOURS_PER_YEAR, type ScalarInput, type ScalarOutput } from '#core';
import { CostModel } from '../../../base/cost-model.js';
import { nonNegative } from '../../../base/non-negative.js';
import { electrowinningCapital, type ElectrowinningCell } from './electrowinning-capital.js';
import { positive } from './positive.js';
import { electrolysisField, PROCESSES } from './processes.js';

// The default prices are Humbert et al.'s in 2018 dollars, as given in H2Integrate 0.7.
const schema = field.object('The costs of an iron electrowinning plant, without its feeds.', {
  electrolysis_type: electrolysisField,
  capex_fit: field.choice(
    "The constants of the capital cost: Stinn and Allanore's, or those of H2Integrate's code. Default: h2integrate, with a warning",
    ['stinn', 'h2integrate'],
    { optional: true },
  ),
  labor_rate_cost: field.number('The wage', { units: 'USD/h', default: 55.9, minimum: 0 }),
  anode_cost_per_tonne: field.number('The price of anodes', {
    units: 'USD/t',
    default: 1660.716,
    minimum: 0,
  }),
  annual_labor_hours_per_position: field.number("A worker's hours", {
    units: 'h/year',
    default: 2000,
    minimum: 0,
  }),
  cost_year: field.choice('The dollar year, which the fit fixes', [2018], { default: 2018 }),
});

/**
 * The cost of an `Electrowinning` plant, without its feeds.
 *
 * @example
 * ```ts
 * const cost = new ElectrowinningCost(
 *   { electrolysis_type: 'moe', capex_fit: 'stinn' },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_sponge_iron_production', 150, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 6.69 billion
 * ```
 */
export class ElectrowinningCost extends CostModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { capex_fit: 'stinn' };

  private readonly process = PROCESSES[this.config.electrolysis_type];
  readonly rated = this.addFigure('rated_sponge_iron_production', 0, 't/h', 'Production at full capacity');
  readonly cellEnergy = this.addFigure(
    'specific_energy_electrolysis',
    this.process.cellEnergy,
    'kW*h/kg',
    "The cells' electricity",
  );
  readonly temperature = this.addCellFigure('temperature', 'electrolysis_temp', 'degC', 'Cell temperature');
  readonly electrons = this.addCellFigure(
    'electrons',
    'electron_moles',
    'unitless',
    'Electrons per atom of iron',
  );
  readonly voltage = this.addCellFigure('voltage', 'cell_voltage', 'V', 'Cell voltage');
  readonly currentDensity = this.addCellFigure(
    'currentDensity',
    'current_density',
    'A/m**2',
    'Current density',
  );
  readonly area = this.addCellFigure('area', 'electrode_area', 'm**2', 'Electrode area of a cell');
  readonly efficiency = this.addCellFigure(
    'efficiency',
    'current_efficiency',
    'unitless',
    'Current efficiency',
  );
  readonly lines = this.addCellFigure('lines', 'rectifier_lines', 'unitless', 'Rectifier lines');
  readonly positions = this.addFigure(
    'positions',
    this.process.positions,
    'year/t',
    'Workers per yearly capacity',
  );
  readonly anodes = this.addFigure(
    'anode_ratio',
    this.process.anodes,
    'unitless',
    "Anodes over a year's iron",
  );
  readonly anodeLife = this.addFigure('anode_replacement_interval', 3, 'year', 'Anode life');
  readonly wage = this.addParameter('labor_rate_cost');
  readonly hours = this.addParameter('annual_labor_hours_per_position');
  readonly anodePrice = this.addParameter('anode_cost_per_tonne');

  readonly processingCapex = this.addPart('processing_capex', 'USD', 'Preparing the ore');
  readonly electrolysisCapex = this.addPart('electrolysis_capex', 'USD', 'Cells and metal handling');
  readonly rectifierCapex = this.addPart('rectifier_capex', 'USD', 'Rectifiers');
  readonly laborOpex = this.addPart('labor_opex', 'USD/year', 'Wages');
  readonly anodeOpex = this.addPart('anode_opex', 'USD/year', 'New anodes');

  compute(): void {
    const { capex_fit: fit } = this.config;
    if (fit === undefined)
      this.raiseCheck(
        'habit',
        "its capital cost uses H2Integrate's constants, two of which appear to be miscopied. For ahe they " +
          'nearly triple it. Choose with capex_fit: stinn or h2integrate (docs/iron.md).',
      );
    const capacity = nonNegative(this.rated);
    const capital = electrowinningCapital(
      capacity,
      nonNegative(this.cellEnergy),
      this.cell(),
      fit ?? 'h2integrate',
    );
    this.processingCapex.value = capital.processing;
    this.electrolysisCapex.value = capital.electrolysis;
    this.rectifierCapex.value = capital.rectifiers;
    this.capex.value = capital.processing + capital.electrolysis + capital.rectifiers;

    const yearly = capacity * HOURS_PER_YEAR;
    this.laborOpex.value =
      yearly * nonNegative(this.positions) * nonNegative(this.hours) * nonNegative(this.wage);
    this.anodeOpex.value =
      (yearly * nonNegative(this.anodes) * nonNegative(this.anodePrice)) / positive(this.anodeLife);
    this.opex.value = this.laborOpex.value;
    this.variableOpex.value.fill(this.anodeOpex.value);
  }

  private cell(): ElectrowinningCell {
    return {
      temperature: this.temperature.value,
      electrons: positive(this.electrons),
      voltage: positive(this.voltage),
      currentDensity: positive(this.currentDensity),
      area: positive(this.area),
      efficiency: positive(this.efficiency, 1),
      lines: positive(this.lines),
    };
  }

  private addFigure(name: string, value: number, units: string, description: string): ScalarInput {
    return this.addInput(name, { value, units, description });
  }

  private addCellFigure(
    key: keyof ElectrowinningCell,
    name: string,
    units: string,
    description: string,
  ): ScalarInput {
    return this.addInput(name, {
      value: this.process.cell[key],
      units,
      description,
      integer: key === 'lines',
    });
  }

  private addPart(name: string, units: string, description: string): ScalarOutput {
    return this.addOutput(name, { units, description });
  }
}
