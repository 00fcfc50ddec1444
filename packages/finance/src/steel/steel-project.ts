import { clamp } from '#core';
import type { FinancialTerms, Project } from '../cash-flow/project.js';
import type { Timeline } from '../cash-flow/timeline.js';

// These three are as given in H2Integrate 0.7's steel model.
const YEARS_TO_FULL_SALES = 6.3;
const DEPRECIATION = { method: 'MACRS', years: 7 } as const;
const CASH_MONTHS = 1;

/** What a steel plant makes and costs. */
export interface SteelEconomics {
  readonly timeline: Timeline;
  readonly terms: Omit<FinancialTerms, 'cashMonths'> & { readonly inflationRate: number };
  /** In t/year. */
  readonly capacity: number;
  /** For each year of operation. */
  readonly capacityFactors: ArrayLike<number>;
  /** The first three in USD, and the others in USD/year. */
  readonly costs: Readonly<Record<'plant' | 'owners' | 'land' | 'labor' | 'propertyTax', number>>;
  /** Materials, upkeep and hydrogen, in USD/t before inflation. */
  readonly supplies: number;
  /** In USD for a tonne of steel, before inflation. */
  readonly oxygenSales: number;
  /** Gas and electricity in a year of operation, counted from 0, in USD/t of that year. */
  energyCost(age: number): number;
}

/** In tonnes, by year of the timeline. Sales grow evenly to the capacity factor. */
function productionOf({ timeline, capacity, capacityFactors }: SteelEconomics): number[] {
  return timeline.each((year) => {
    const factor = capacityFactors[clamp(year - timeline.firstOperatingYear, 0, capacityFactors.length - 1)];
    const operated = year === timeline.length - 1 ? timeline.operated[year] : 1;
    return capacity * factor * Math.min(1, timeline.age(year) / YEARS_TO_FULL_SALES) * operated;
  });
}

/** A steel plant's cash flow. `levelizedCost` of it is the cost of steel, in USD/t. */
export function steelProject(steel: SteelEconomics): Project {
  const { timeline, terms, costs, supplies, oxygenSales } = steel;
  const inflation = terms.inflationRate;
  const production = productionOf(steel);
  const energy = production.map(
    (tonnes, year) => tonnes * steel.energyCost(year - timeline.firstOperatingYear),
  );
  return {
    timeline,
    production,
    terms: { ...terms, cashMonths: CASH_MONTHS },
    assets: [
      { category: 'plant', cost: costs.plant, depreciation: DEPRECIATION },
      { category: 'owners_costs', cost: costs.owners },
    ],
    land: { cost: costs.land, salePrice: costs.land * (1 + inflation) ** timeline.plantLife },
    flows: [
      { kind: 'expense', category: 'labor', amounts: timeline.annual(costs.labor, inflation) },
      { kind: 'expense', category: 'property_tax', amounts: timeline.annual(costs.propertyTax) },
      { kind: 'expense', category: 'energy', amounts: energy },
      { kind: 'expense', category: 'supplies', amounts: timeline.priced(production, supplies, inflation) },
      { kind: 'coproduct', category: 'oxygen', amounts: timeline.priced(production, oxygenSales, inflation) },
    ],
  };
}
