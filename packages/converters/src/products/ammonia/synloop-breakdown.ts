import type { Config } from '#core';
import { CEPCI, CPI, priceRatio } from '../../base/price-indices.js';
import { PLANT_COST_ITEMS, type Breakdown } from './cost-items.js';
import type { synloopCostSchema } from './synloop-cost-schema.js';

export const SYNLOOP_COST_ITEMS = {
  capex_asu: { units: 'USD', description: 'Air separation unit' },
  capex_synloop: { units: 'USD', description: 'Synthesis loop' },
  ...PLANT_COST_ITEMS,
} as const;

/**
 * The costs of a loop of `capacity` kg/h that makes `annual` kg a year, in dollars of `year`.
 * Equipment follows the plant cost index, and everything else consumer prices.
 */
export function synloopBreakdown(
  base: Config<typeof synloopCostSchema>,
  capacity: number,
  annual: number,
  year: number,
): Breakdown<typeof SYNLOOP_COST_ITEMS> {
  const scale = capacity / base.baseline_capacity;
  const prices = priceRatio(CPI, base.base_cost_year, year);
  const equipment = scale ** base.capex_scaling_exponent * priceRatio(CEPCI, base.base_cost_year, year);
  const parts = {
    capex_asu: equipment * base.asu_capex_base,
    capex_synloop: equipment * base.synloop_capex_base,
    capex_boiler: equipment * base.heat_capex_base,
    capex_cooling_tower: equipment * base.cool_capex_base,
  };
  const direct = Object.values(parts).reduce((a, b) => a + b, equipment * base.other_eqpt_capex_base);
  const land = scale * prices * base.land_capex_base;
  const capex = direct * (1 + base.deprec_noneq_capex_rate) + land;

  const workers = base.num_workers_base * scale ** base.labor_scaling_exponent;
  const labor = workers * base.hours_yr * base.labor_rate_base * prices;
  const overheads = {
    general_administration_cost: labor * base.gen_admin,
    property_tax_insurance: capex * base.prop_tax_ins,
    maintenance_cost: direct * base.maint_rep,
  };
  const fixed = Object.values(overheads).reduce((a, b) => a + b, base.include_labor_in_opex ? labor : 0);
  const rebuilds = (equipment * base.rebuild_cost_base) / base.catalyst_replacement_interval;
  const perKilogram =
    base.catalyst_consumption_rate * base.catalyst_cost_base +
    base.water_consumption_rate * base.cooling_water_cost_base -
    base.oxygen_byproduct_rate * base.oxygen_price_base;
  return {
    ...parts,
    ...overheads,
    capex_direct: direct,
    capex_depreciable_nonequipment: capex - direct,
    land_cost: land,
    labor_cost: labor,
    capex,
    opex: fixed + rebuilds + annual * perKilogram * prices,
  };
}
