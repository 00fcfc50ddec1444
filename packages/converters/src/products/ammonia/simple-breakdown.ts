import { PLANT_COST_ITEMS, type Breakdown } from './cost-items.js';

export const SIMPLE_COST_ITEMS = {
  capex_air_separation_cryogenic: { units: 'USD', description: 'Air separation unit' },
  capex_haber_bosch: { units: 'USD', description: 'Synthesis loop' },
  ...PLANT_COST_ITEMS,
  H2_cost_in_startup_year: { units: 'USD', description: "A year's hydrogen at the LCOH. Not in OpEx" },
  energy_cost_in_startup_year: { units: 'USD', description: "A year's electricity. Not in OpEx" },
  non_energy_cost_in_startup_year: { units: 'USD', description: "A year's water and catalyst. Not in OpEx" },
  variable_cost_in_startup_year: { units: 'USD', description: 'The energy and non-energy costs together' },
  credits_byproduct: { units: 'USD', description: "A year's oxygen sales. Not in OpEx" },
} as const;

/** In USD per kg of ammonia. */
export type UnitCosts = Readonly<Record<'hydrogen' | 'electricity' | 'supplies' | 'oxygen', number>>;

// The baseline plant, as given in H2Integrate 0.7.
const BASELINE_KG_PER_YEAR = 365 * 1_266_638.4;
/** The plant cost index of 2022 over that of 2016. */
const ESCALATION = 816 / 541.7;
/** 50 workers for 2,080 h at 57 USD/h. */
const BASELINE_WAGES = 50 * 2080 * 57;

/** The costs in 2022 USD of a plant of `capacity` kg a year that makes `annual` kg. */
export function simpleAmmoniaBreakdown(
  capacity: number,
  annual: number,
  exponent: number,
  perKilogram: UnitCosts,
): Breakdown<typeof SIMPLE_COST_ITEMS> {
  const scale = capacity / BASELINE_KG_PER_YEAR;
  const growth = scale ** exponent;
  const equipment = {
    capex_air_separation_cryogenic: 22_506_100 * ESCALATION * growth,
    capex_haber_bosch: 18_642_800 * ESCALATION * growth,
    capex_boiler: 7_069_100 * ESCALATION * growth,
    capex_cooling_tower: 4_799_200 * ESCALATION * growth,
  };
  const direct = Object.values(equipment).reduce((a, b) => a + b);
  const capex = 1.42 * direct + 4_112_701.841 * scale;
  const labor = BASELINE_WAGES * scale ** 0.25;
  const yearly = {
    land_cost: 2_500_000 * growth,
    labor_cost: labor,
    general_administration_cost: 0.2 * labor,
    property_tax_insurance: 0.02 * capex,
    maintenance_cost: 0.005 * direct * growth,
  };
  return {
    ...equipment,
    ...yearly,
    capex_direct: direct,
    capex_depreciable_nonequipment: capex - direct,
    H2_cost_in_startup_year: annual * perKilogram.hydrogen,
    energy_cost_in_startup_year: annual * perKilogram.electricity,
    non_energy_cost_in_startup_year: annual * perKilogram.supplies,
    variable_cost_in_startup_year: annual * (perKilogram.electricity + perKilogram.supplies),
    credits_byproduct: annual * perKilogram.oxygen,
    capex,
    opex: Object.values(yearly).reduce((a, b) => a + b),
  };
}
