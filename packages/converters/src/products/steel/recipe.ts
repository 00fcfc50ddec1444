import type { TObject } from '@sinclair/typebox';
import { field, type Config } from '#core';

type Amount = ReturnType<typeof field.number<{ units: string; minimum: 0; default: number }>>;

const amount = (what: string, units: string, value: number): Amount =>
  field.number(`${what} for a tonne of steel`, { units, minimum: 0, default: value });
const price = (what: string, value: number, units = 'USD/t'): Amount =>
  field.number(what, { units, minimum: 0, default: value });

/** What a tonne of steel takes, and its prices in 2022. The defaults are as given in H2Integrate 0.7. */
export const recipeFields = {
  iron_ore_consumption: amount('Ore pellets', 't/t', 1.62927),
  lime_consumption: amount('Lime', 't/t', 0.01812),
  carbon_consumption: amount('Carbon', 't/t', 0.0538),
  raw_water_consumption: amount('Water', 't/t', 0.80367),
  hydrogen_consumption: amount('Hydrogen', 't/t', 0.06596),
  natural_gas_consumption: amount('Natural gas, by its lower heating value,', 'GJ/t', 0.71657),
  electricity_consumption: amount('Electricity', 'MW*h/t', 0.5502),
  slag_production: amount('Slag', 't/t', 0.17433),
  excess_oxygen: amount('Oxygen sold', 'kg/t', 395),
  maintenance_materials_unitcost: amount('Maintenance materials', 'USD/t', 7.72),
  iron_ore_pellet_unitcost: price('The price of ore pellets', 207.35),
  iron_ore_pellet_transport_cost: price('Their transport', 0),
  lime_unitcost: price('The price of lime', 122.1),
  lime_transport_cost: price('Its transport', 0),
  carbon_unitcost: price('The price of carbon', 236.97),
  carbon_transport_cost: price('Its transport', 0),
  raw_water_unitcost: price('The price of water', 0.59289),
  slag_disposal_unitcost: price('The cost of disposing of slag', 37.63),
  oxygen_market_price: price('The price of oxygen', 0.03, 'USD/kg'),
};

/** In USD for a tonne of steel. */
export interface UnitCosts {
  /** Ore, lime, carbon and water. */
  readonly materials: number;
  /** Maintenance materials and slag disposal. */
  readonly upkeep: number;
  readonly oxygenSales: number;
}

export function unitCosts(recipe: Config<TObject<typeof recipeFields>>): UnitCosts {
  return {
    materials:
      recipe.iron_ore_consumption *
        (recipe.iron_ore_pellet_unitcost + recipe.iron_ore_pellet_transport_cost) +
      recipe.lime_consumption * (recipe.lime_unitcost + recipe.lime_transport_cost) +
      recipe.carbon_consumption * (recipe.carbon_unitcost + recipe.carbon_transport_cost) +
      recipe.raw_water_consumption * recipe.raw_water_unitcost,
    upkeep: recipe.maintenance_materials_unitcost + recipe.slag_production * recipe.slag_disposal_unitcost,
    oxygenSales: recipe.excess_oxygen * recipe.oxygen_market_price,
  };
}
