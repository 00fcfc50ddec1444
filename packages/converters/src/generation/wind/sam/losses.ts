import { field } from '#core';

/** SAM's fixed losses: what each is, and its percentage in the default configurations of PySAM 7.1.1. */
const LOSSES = {
  avail_bop_loss: ['Balance of plant unavailable', 0.5],
  avail_grid_loss: ['Grid unavailable', 1.5],
  avail_turb_loss: ['Turbines unavailable', 3.58],
  elec_eff_loss: ['Electrical loss', 1.91],
  elec_parasitic_loss: ["The farm's own consumption", 0.1],
  env_degrad_loss: ['Blade degradation', 1.8],
  env_env_loss: ['Shutdown for weather', 0.4],
  env_exposure_loss: ['Change of exposure', 0],
  env_icing_loss: ['Icing', 0.21],
  ops_env_loss: ['Curtailment for permits', 1],
  ops_grid_loss: ['Curtailment by the grid', 0.84],
  ops_load_loss: ['Curtailment for loads', 0.99],
  ops_strategies_loss: ['Operating strategies', 0],
  turb_generic_loss: ['Generic shortfall from the power curve', 1.7],
  turb_hysteresis_loss: ['Restart after high wind', 0.4],
  turb_perf_loss: ['Suboptimal performance', 1.1],
  turb_specific_loss: ["The site's shortfall from the power curve", 0.81],
  wake_ext_loss: ['Wakes of other farms', 1.1],
  wake_future_loss: ['Wakes of future farms', 0],
} as const;

export type LossName = keyof typeof LOSSES;

const NAMES = Object.keys(LOSSES) as LossName[];

export const PERCENT = { units: 'percent', minimum: 0, maximum: 100, optional: true } as const;

export const lossFields = Object.fromEntries(
  NAMES.map((name) => [name, field.number(`${LOSSES[name][0]}. SAM's default: ${LOSSES[name][1]}`, PERCENT)]),
) as Record<LossName, ReturnType<typeof field.number<typeof PERCENT>>>;

/** The share of output that the losses, in percent, leave. One left out is SAM's default, or else zero. */
export function efficiencyAfter(losses: Partial<Record<LossName, number>>, useDefaults: boolean): number {
  return NAMES.reduce(
    (left, name) => left * (1 - (losses[name] ?? (useDefaults ? LOSSES[name][1] : 0)) / 100),
    1,
  );
}
