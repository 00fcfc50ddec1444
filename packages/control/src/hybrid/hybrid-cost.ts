import type { HoppConfig } from './hybrid-schema.js';

export type HybridPart = 'wind' | 'pv' | 'battery';

export interface HybridSizes {
  /** The farm's rating in kW. */
  readonly wind: number;
  /** In kW DC. */
  readonly pv: number;
  /** In kW. */
  readonly battery: number;
  /** In kWh. */
  readonly batteryEnergy: number;
}

/** A part's operating costs: USD a year, USD a kW a year, and USD a MWh. `cost_info` goes before `fin_model`. */
export function operatingRates(
  config: HoppConfig,
  part: HybridPart,
): { fixed: number; perKw: number; perMwh: number } {
  const own = config.technologies[part]?.fin_model.system_costs;
  const prices = config.config.cost_info;
  return {
    fixed: own?.om_fixed[0] ?? 0,
    perKw: prices[`${part}_om_per_kw`] ?? own?.om_capacity[0] ?? 0,
    perMwh: prices[`${part}_om_per_mwh`] ?? own?.om_production[0] ?? 0,
  };
}

/** In USD. */
export function capitalCost({ config: { cost_info: prices } }: HoppConfig, sizes: HybridSizes): number {
  const generators = sizes.wind * prices.wind_installed_cost_mw + sizes.pv * prices.solar_installed_cost_mw;
  const battery =
    sizes.battery * prices.storage_installed_cost_mw +
    sizes.batteryEnergy * prices.storage_installed_cost_mwh;
  return (generators + battery) / 1000;
}

/**
 * In USD a year.
 * @param energy What each part generates or discharges, in kWh a year.
 */
export function operatingCost(
  config: HoppConfig,
  sizes: HybridSizes,
  energy: Readonly<Record<HybridPart, number>>,
): number {
  let cost = sizes.batteryEnergy * (config.config.cost_info.battery_om_per_kwh ?? 0);
  for (const part of ['wind', 'pv', 'battery'] as const) {
    const { fixed, perKw, perMwh } = operatingRates(config, part);
    if (sizes[part] > 0) cost += fixed + perKw * sizes[part] + (perMwh * energy[part]) / 1000;
  }
  return cost;
}
