import { field, HOURS_PER_YEAR, mean, scaleInto, sum } from '#core';
import { nonNegative } from '../../base/non-negative.js';
import { SHALE_DECLINES, wellFlowYears, type Decline } from './decline.js';
import { HydrogenWell } from './hydrogen-well.js';
import { shareOf } from './percentage.js';
import { concentrationOfProspect, hydrogenMassShare } from './wellhead-gas.js';

const schema = field.object(
  'A well into a natural accumulation of hydrogen. Its flow ramps up, and then declines.',
  {
    rock_type: field.choice('The host rock. Only peridotite has a fit for prospectivity', [
      'peridotite',
      'bei_troctolite',
    ]),
    use_prospectivity: field.boolean('Whether the concentration follows from site_prospectivity'),
    site_prospectivity: field.number("The site's rating on the USGS prospectivity map", {
      minimum: 0,
      maximum: 1,
    }),
    wellhead_h2_concentration: field.number('Hydrogen in the gas by moles, without use_prospectivity', {
      units: 'percent',
      minimum: 0,
      maximum: 100,
    }),
    initial_wellhead_flow: field.number('Flow of gas when the well opens', { units: 'kg/h', minimum: 0 }),
    ramp_up_time_months: field.number('Time to the peak flow', { units: 'month', minimum: 0 }),
    percent_increase_during_rampup: field.number('Rise of the flow to its peak', {
      units: 'percent',
      minimum: 0,
      maximum: 100,
    }),
    gas_reservoir_size: field.number('Hydrogen in the accumulation', { units: 't', minimum: 0 }),
    use_arps_decline_curve: field.boolean(
      "Whether the flow follows Arps's curve, or a line to zero at the end of the plant's life",
    ),
    decline_fit_params: field.object(
      "Arps's curve: fit_name, or both Di and b",
      {
        fit_name: field.choice(
          'A shale field whose wells decline alike',
          ['Eagle_Ford', 'Permian', 'Bakken'],
          { optional: true },
        ),
        Di: field.number('First rate of decline', { units: '1/h', minimum: 0, optional: true }),
        b: field.number('Exponent: 0 is exponential, 1 harmonic', { minimum: 0, optional: true }),
      },
      { optional: true },
    ),
  },
  { ignored: ['borehole_depth', 'well_diameter', 'well_geometry', 'grain_size', 'gas_flow_density'] },
);

/**
 * A well into a natural store of hydrogen, whose flow rises and then declines.
 *
 * @example
 * ```ts
 * const well = new NaturalHydrogenWell({
 *   rock_type: 'peridotite',
 *   use_prospectivity: false,
 *   site_prospectivity: 0.7,
 *   wellhead_h2_concentration: 95,
 *   initial_wellhead_flow: 4000,
 *   ramp_up_time_months: 6,
 *   percent_increase_during_rampup: 5,
 *   gas_reservoir_size: 1e6,
 *   use_arps_decline_curve: false,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('well', well, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('annual_hydrogen_produced', 't/year')[0]); // 22,500
 * ```
 */
export class NaturalHydrogenWell extends HydrogenWell<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { use_arps_decline_curve: false };

  readonly prospectivity = this.addParameter('site_prospectivity');
  readonly concentration = this.addParameter('wellhead_h2_concentration');
  readonly initialFlow = this.addParameter('initial_wellhead_flow');
  readonly reservoir = this.addParameter('gas_reservoir_size');
  readonly rampMonths = this.addParameter('ramp_up_time_months', 'ramp_up_time');
  readonly rise = this.addParameter('percent_increase_during_rampup');
  readonly meanFlow = this.addOutput('lifetime_wellhead_flow', {
    units: 'kg/h',
    description: "Mean flow of gas over the well's life",
  });
  readonly naturalGas = this.addSeriesOutput(
    'wellhead_gas_out_natural',
    'kg/h',
    'The same as wellhead_gas_out',
  );
  readonly #decline = this.#readDecline();

  compute(): void {
    const moleShare = this.#moleShare();
    const massShare = hydrogenMassShare(moleShare);
    const initial = nonNegative(this.initialFlow);
    const peak = initial * (1 + nonNegative(this.rise) / 100);
    const rampHours = (nonNegative(this.rampMonths) * HOURS_PER_YEAR) / 12;
    const reserve = (nonNegative(this.reservoir) * 1000) / massShare;
    const years = wellFlowYears(
      { initial, peak, rampHours, decline: this.#decline, reserve },
      this.context.plantLife,
    );
    if (sum(years) >= reserve * (1 - 1e-12))
      this.warn("the well empties gas_reservoir_size within the plant's life, and then gives nothing.");

    this.meanFlow.value = mean(years) / HOURS_PER_YEAR;
    this.naturalGas.value.fill(this.meanFlow.value);
    this.reportGas(this.meanFlow.value, peak, moleShare);
    scaleInto(this.annualProduction.value, years, massShare);
    scaleInto(this.capacityFactor.value, years, peak > 0 ? 1 / (peak * HOURS_PER_YEAR) : 0);
  }

  #moleShare(): number {
    const { use_prospectivity: fromProspect, rock_type: rock } = this.config;
    if (!fromProspect) return shareOf(this.concentration);
    if (rock !== 'peridotite')
      this.reject(
        'use_prospectivity',
        `is true, but ${rock} has no fit for it. Give wellhead_h2_concentration.`,
      );
    const value = concentrationOfProspect(nonNegative(this.prospectivity));
    return shareOf({ name: 'the concentration from site_prospectivity', value });
  }

  #readDecline(): Decline | undefined {
    if (!this.config.use_arps_decline_curve) return undefined;
    const { fit_name: name, Di, b } = this.config.decline_fit_params ?? {};
    if (name) return SHALE_DECLINES[name];
    if (Di !== undefined && b !== undefined) return { Di, b };
    return this.reject('decline_fit_params', "needs fit_name, or both Di and b, for Arps's curve.");
  }
}
