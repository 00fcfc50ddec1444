/** The units and description of each output in a cost breakdown, by its name. */
export type CostItems = Readonly<Record<string, { readonly units: string; readonly description: string }>>;

/** The items that both ammonia cost models report. */
export const PLANT_COST_ITEMS = {
  capex_boiler: { units: 'USD', description: 'Boiler and steam turbine' },
  capex_cooling_tower: { units: 'USD', description: 'Cooling tower' },
  capex_direct: { units: 'USD', description: 'All equipment' },
  capex_depreciable_nonequipment: { units: 'USD', description: 'Capital cost other than equipment' },
  land_cost: { units: 'USD', description: 'Land' },
  labor_cost: { units: 'USD/year', description: 'Wages' },
  general_administration_cost: { units: 'USD/year', description: 'Administration' },
  property_tax_insurance: { units: 'USD/year', description: 'Property tax and insurance' },
  maintenance_cost: { units: 'USD/year', description: 'Maintenance and repair' },
} as const;

/** A value for each item of a breakdown, with the totals in USD and USD a year. */
export type Breakdown<Items extends CostItems> = Readonly<Record<keyof Items | 'capex' | 'opex', number>>;
