// The figures are as given in H2Integrate 0.7's steel model. Its iron and steel models credit
// Rosner et al., Energy Environ. Sci. 16, 4121 (2023), doi:10.1039/d3ee01077e.

export const STEEL_COST_YEAR = 2022;
/** The Chemical Engineering Plant Cost Index of 2022 over that of 2021, the year of the curves. */
const INDEX_RATIO = 816 / 708.8;

/** Each section costs `factor` × (t/year)^`exponent` USD, less `saving` of that with heat integration. */
const SECTIONS: Readonly<Record<string, { factor: number; exponent: number; saving?: number }>> = {
  arcFurnaceAndCasting: { factor: 352191.5237, exponent: 0.456 },
  shaftFurnace: { factor: 489.68061, exponent: 0.88741 },
  oxygenSupply: { factor: 1715.21508, exponent: 0.64574 },
  hydrogenPreheating: { factor: 45.69123, exponent: 0.86564, saving: 0.4 },
  coolingTower: { factor: 2513.08314, exponent: 0.63325, saving: 0.3 },
  piping: { factor: 11815.72718, exponent: 0.59983 },
  electricalAndInstruments: { factor: 7877.15146, exponent: 0.59983 },
  buildingsAndWater: { factor: 1097.81876, exponent: 0.8 },
  other: { factor: 7877.1546, exponent: 0.59983 },
};

/** Operators cost this many USD a year at the reference size in t/year, and scale by the exponent. */
const OPERATORS = { cost: 69375996.9, capacity: 1162077, exponent: 0.25242 };
/** As shares of the plant's cost: two yearly costs, and three that the owner pays once. */
const SHARE = {
  maintenanceLabor: 0.00863,
  propertyTax: 0.02,
  startUp: 0.02,
  spares: 0.005,
  otherOwners: 0.15,
};
const SUPPORT_OVERHEAD = 0.25;
const START_UP_LABOR_YEARS = 5 / 12;
const INVENTORY_YEARS = 60 / 365;
/** In USD for each t/year. */
const LAND = 0.775;

/** In USD of 2022. */
export interface SteelPlantCosts {
  readonly plant: number;
  /** Start-up, inventory, spares and the owner's other costs. */
  readonly owners: number;
  readonly land: number;
  /** A year's operating, maintenance and support labor. */
  readonly labor: number;
  /** A year's property tax and insurance. */
  readonly propertyTax: number;
}

/**
 * The costs of a hydrogen direct-reduction and electric-arc plant that do not depend on its load.
 * @param capacity In t/year.
 * @param heatIntegration Whether the oxygen plant's heat is used.
 * @param materialsCost Ore, lime, carbon and water, in USD for a tonne of steel.
 */
export function steelPlantCosts(
  capacity: number,
  heatIntegration: boolean,
  materialsCost: number,
): SteelPlantCosts {
  let plant = 0;
  for (const { factor, exponent, saving = 0 } of Object.values(SECTIONS))
    plant += INDEX_RATIO * factor * capacity ** exponent * (heatIntegration ? 1 - saving : 1);
  const operators = OPERATORS.cost * (capacity / OPERATORS.capacity) ** OPERATORS.exponent;
  const labor = (operators + SHARE.maintenanceLabor * plant) * (1 + SUPPORT_OVERHEAD);
  const owners =
    START_UP_LABOR_YEARS * labor +
    INVENTORY_YEARS * capacity * materialsCost +
    (SHARE.startUp + SHARE.spares + SHARE.otherOwners) * plant;
  return { plant, owners, land: LAND * capacity, labor, propertyTax: SHARE.propertyTax * plant };
}
