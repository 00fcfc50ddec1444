import { field, type Reject } from '#core';

export const waterFields = {
  water_density: field.number('The density of the water', {
    units: 'kg/m**3',
    default: 1000,
    exclusiveMinimum: 0,
  }),
};

export const wageFields = {
  skilled_labor_cost: field.number('The wage of skilled workers, in 2022 dollars', {
    units: 'USD/h',
    minimum: 0,
  }),
  unskilled_labor_cost: field.number('The wage of the others, in 2022 dollars', {
    units: 'USD/h',
    minimum: 0,
  }),
};

export const wageRefusals = {
  refused: { cost_year: "Remove it: wages are in 2022 dollars, and the costs come out in the plant's." },
};

export const steelFields = {
  steel_production_rate_tonnes_per_hr: field.number('Steel at full load, in normal mode', {
    units: 't/h',
    minimum: 0,
  }),
};

/** One of the two is given, and it names the product. */
export const reducedIronFields = {
  pig_iron_production_rate_tonnes_per_hr: field.number('Iron at full load, in normal mode', {
    units: 't/h',
    minimum: 0,
    optional: true,
  }),
  sponge_iron_production_rate_tonnes_per_hr: field.number(
    'The same, in its place, to name the product sponge_iron',
    { units: 't/h', minimum: 0, optional: true },
  ),
};

/** What a plant makes, and its configured capacity in t/h. */
export interface Rating {
  readonly commodity: string;
  readonly rate: number;
}

export function reducedIronRating(
  config: Readonly<Partial<Record<keyof typeof reducedIronFields, number>>>,
  reject: Reject,
): Rating {
  const { pig_iron_production_rate_tonnes_per_hr: pig, sponge_iron_production_rate_tonnes_per_hr: sponge } =
    config;
  const [pigKey, spongeKey] = Object.keys(reducedIronFields);
  if (sponge === undefined)
    return { commodity: 'pig_iron', rate: pig ?? reject(pigKey, 'is missing. Give the capacity in t/h.') };
  if (pig !== undefined) reject(spongeKey, `is given beside ${pigKey}. Remove one.`);
  return { commodity: 'sponge_iron', rate: sponge };
}
