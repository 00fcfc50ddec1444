import { InputError, sum } from '#core';
import { depreciationShares, type Depreciation } from './depreciation.js';
import type { Project } from './project.js';
import type { Yearly } from './timeline.js';

/**
 * The lines of a project's accounts that do not depend on its product's price, in USD.
 * @deprecated Internal. Use `Statement`.
 */
export interface Books {
  readonly capital: Yearly;
  readonly depreciation: Yearly;
  readonly propertyTax: Yearly;
  /** All expenses but the administration of the product's sales. */
  readonly expenses: Yearly;
  readonly coproductSales: Yearly;
  /** Taxable revenue other than the product's sales. */
  readonly revenue: Yearly;
  readonly untaxed: Yearly;
  /** What land and undepreciated assets fetch at the end. */
  readonly salvage: number;
  readonly capitalGainsTax: number;
}

function bookCapital({ timeline, terms, assets, land, grant }: Project): {
  capital: number[];
  depreciation: number[];
  undepreciated: number;
} {
  const [capital, depreciation] = [timeline.each(() => 0), timeline.each(() => 0)];
  let basis = 0;
  /** Returns what is left on the books at the end. */
  const writeOff = (cost: number, from: number, rule: Depreciation | undefined): number => {
    if (!rule || cost === 0) return 0;
    const shares = depreciationShares(rule, timeline.installationMonths % 12, timeline.plantLife);
    let left = cost;
    for (let i = 0; i < shares.length && from + i < timeline.length; i++) {
      depreciation[from + i] += cost * shares[i];
      left -= cost * shares[i];
    }
    basis += cost;
    return left;
  };
  capital[0] = land?.cost ?? 0;
  for (const { cost, depreciation: rule, replacements, replacementsResale } of assets) {
    capital[0] += cost;
    writeOff(cost, timeline.firstOperatingYear, rule);
    let bookValue = 0;
    replacements?.forEach((share, year) => {
      capital[year] += cost * share;
      bookValue += writeOff(cost * share, Math.max(1, year), rule);
    });
    // The last year writes them down, or back up, to what they fetch. That taxes the gain as income.
    if (replacementsResale !== undefined && terms.sellUndepreciated !== false)
      depreciation[timeline.length - 1] += bookValue - cost * replacementsResale;
  }
  if (grant) writeOff(-grant.amount, timeline.firstOperatingYear, grant.forgoneDepreciation);
  return { capital, depreciation, undepreciated: basis - sum(depreciation) };
}

function checkLengths({ timeline, production, flows, assets }: Project): void {
  const check = (name: string, values: Yearly | undefined): void => {
    if (values && values.length !== timeline.length)
      throw new InputError(
        `${name} has ${values.length} values, but the timeline has ${timeline.length} years.`,
      );
  };
  check('production', production);
  for (const { category, amounts } of flows) check(category, amounts);
  for (const { replacements } of assets) check('replacements', replacements);
}

export function keepBooks(project: Project): Books {
  checkLengths(project);
  const { timeline, terms, land } = project;
  const { capital, depreciation, undepreciated } = bookCapital(project);
  const zeros = (): number[] => timeline.each(() => 0);
  const totals = { expense: zeros(), coproduct: zeros(), revenue: zeros(), untaxed: zeros() };
  for (const { kind, amounts } of project.flows) {
    const total = totals[kind];
    for (let year = 0; year < total.length; year++) total[year] += amounts[year];
  }
  const { propertyTaxRate = 0, administrationRate = 0, capitalGainsTaxRate = 0 } = terms;
  let bookValue = 0;
  const propertyTax = timeline.each((year) => {
    bookValue += capital[year] - depreciation[year];
    return propertyTaxRate * (terms.taxesInstalledCost ? capital[0] : bookValue) * timeline.operated[year];
  });
  const gain = land ? land.salePrice - land.cost : 0;
  return {
    capital,
    depreciation,
    propertyTax,
    expenses: timeline.each(
      (year) => totals.expense[year] + propertyTax[year] + administrationRate * totals.coproduct[year],
    ),
    coproductSales: totals.coproduct,
    revenue: timeline.each((year) => totals.revenue[year] + totals.coproduct[year]),
    untaxed: totals.untaxed,
    salvage: (land?.salePrice ?? 0) + (terms.sellUndepreciated === false ? 0 : undepreciated),
    capitalGainsTax: capitalGainsTaxRate * (terms.lossCarryYears === undefined ? gain : Math.max(0, gain)),
  };
}
