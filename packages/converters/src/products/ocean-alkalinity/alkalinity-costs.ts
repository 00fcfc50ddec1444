// The costs of Ferella and others' plant (see effluent.ts) in 2024 USD, as marine-carbon-management 0.1.1 scales them.
import { sum } from '#core';

/** That plant's base in a year of 330 days, in mol. */
const SOURCE_BASE = 24_948_000;
/** Each doubling of the size cuts the cost of a unit by 37%. */
const EXPONENT = 1 + Math.log2(1 - 0.37);
/** In USD/m². */
const LAND_PRICE = 38;
const SOURCE = {
  membranes: 1_819_238 / 1.8,
  balanceOfPlant: 1_243_308,
  // Tariffs, freight, the yard, the laboratory and piping.
  siteWork: 26_839 + 146_446 + 188_735 + 50_000 + 161_492,
  land: 70 ** 2 * LAND_PRICE,
  startUp: 20_000 + 15_000,
  // Yearly: materials, labour and administration, for which working capital is held; and testing and consumables.
  running: 139_708 + 228_000 + 7000,
  sundries: 10_000 + 15_000,
};
/** A drum that tumbles 14,515 kg of slurry. */
const DRUM = { grams: 14_515_000, price: 120_000, land: 30 * LAND_PRICE, labour: 30_000 };
/** Installed cost over the main equipment's: auxiliaries, then fitting, instruments, insulation, wiring and buildings. */
const INSTALLED = 1.02 * (1 + 0.15 + 0.09 + 0.005 + 0.03 + 0.06);
/** Shares of the direct cost: engineering, start-up and contingency, once; and upkeep and insurance, each year. */
const [INDIRECT, UPKEEP] = [0.07 + 0.04 + 0.005, 0.008 + 0.004];
const TERMS = { years: 20, loanYears: 10, interest: 0.0425, inflation: 0.015, tax: 0.2984, discount: 0.06 };
/** The membranes are two thirds of their system, and are renewed six times, each time for 10% less. */
const RENEWALS = sum([1, 2, 3, 4, 5, 6].map((renewal) => 0.9 ** renewal)) / 1.5 / TERMS.years;

export interface AlkalinityCosts {
  readonly capex: number;
  readonly opex: number;
  readonly depreciable: number;
}

/**
 * @param base The mol in a year at full load.
 * @param slurry The g that the drum holds, or 0 for no drum.
 * @param bills For energy and for the disposal of acid, in USD a year.
 */
export function alkalinityCosts(base: number, slurry: number, bills: number): AlkalinityCosts {
  const scale = ((330 / 365) * (base / SOURCE_BASE)) ** EXPONENT;
  const drums = (slurry / DRUM.grams) ** EXPONENT;
  const land = scale * SOURCE.land + drums * DRUM.land;
  const equipment = scale * (SOURCE.membranes + SOURCE.balanceOfPlant) + drums * DRUM.price;
  const direct = equipment * INSTALLED + scale * SOURCE.siteWork + land;
  const working = scale * SOURCE.running + drums * DRUM.labour + bills;
  return {
    capex: direct * (1 + INDIRECT) + working + scale * SOURCE.startUp,
    opex: working + scale * (SOURCE.sundries + SOURCE.membranes * RENEWALS) + direct * UPKEEP,
    depreciable: direct * (1 + INDIRECT) - land,
  };
}

/**
 * The net present value of a plant that is built wholly on an annuity loan and is written off over the loan's
 * years. A year pays tax on its income once earlier losses are made up.
 * @param revenue In the first year, in USD.
 * @param deductsLosses Whether the year that makes them up deducts them. In the source it deducts only what is left after it.
 */
export function plantValue(
  { capex, opex, depreciable }: AlkalinityCosts,
  revenue: number,
  deductsLosses: boolean,
): number {
  const { years, loanYears, interest, inflation, tax, discount } = TERMS;
  const annuity = (capex * interest) / (1 - (1 + interest) ** -loanYears);
  let [debt, losses, value] = [capex, 0, 0];
  for (let year = 0; year < years; year++) {
    const earnings = (revenue - opex) * (1 + inflation) ** year;
    const [payment, charges] =
      year < loanYears ? [annuity, debt * interest + depreciable / loanYears] : [0, 0];
    const income = earnings - charges;
    debt += debt * interest - payment;
    const carried = losses;
    losses = Math.max(0, losses - income);
    const taxed = Math.max(0, income - (deductsLosses ? carried : losses));
    value += (earnings - payment - tax * taxed) / (1 + discount) ** (year + 1);
  }
  return value;
}

/** The first year's revenue at which `plantValue` is zero, by bisection. */
export function breakEvenRevenue(costs: AlkalinityCosts, deductsLosses: boolean): number {
  let [low, high] = [costs.opex, costs.opex + costs.capex];
  while (high - low > 1e-13 * high) {
    const middle = (low + high) / 2;
    if (plantValue(costs, middle, deductsLosses) < 0) low = middle;
    else high = middle;
  }
  return high;
}
