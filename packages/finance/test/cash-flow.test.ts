import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { sum } from 'plantwright/core';
import { cashFlow, costBreakdown, levelizedCost, Timeline } from 'plantwright/finance';
import { depreciationShares } from '../src/cash-flow/depreciation.js';
import { incomeTaxAssessor } from '../src/cash-flow/income-tax.js';

const MACRS = { method: 'MACRS', years: 5 };
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const maybe = (value) => fc.option(value, { nil: undefined });

/** 1,000 USD of capital, 50 USD a year and 100 units a year. */
function project({ life = 10, months = 0, terms = {}, asset = {}, ...rest } = {}) {
  const timeline = new Timeline(life, months);
  return {
    timeline,
    terms: { discountRate: 0.1, ...terms },
    production: timeline.annual(100),
    assets: [{ category: 'capex', cost: 1000, ...asset }],
    flows: [{ kind: 'expense', category: 'opex', amounts: timeline.annual(50) }],
    ...rest,
  };
}

test('without debt or tax, the cost is the annuity of capital plus operating cost', () => {
  const annuity = 0.1 / (1 - 1.1 ** -10);
  expect(levelizedCost(project()).cost).toBeCloseTo((1000 * annuity + 50) / 100, 12);
  expect(levelizedCost(project({ months: 24 })).cost).toBeCloseTo((1210 * annuity + 50) / 100, 12);
});

test('untaxed debt at the discount rate changes nothing', () => {
  const terms = { debtEquityRatio: 3, debtInterestRate: 0.1 };
  expect(levelizedCost(project({ terms })).cost).toBeCloseTo(levelizedCost(project()).cost, 12);
});

test('a loan is paid as a bank would, month by month', () => {
  const terms = { debtEquityRatio: 1, debtInterestRate: 0.06, loanYears: 4 };
  const { interest, repayment } = cashFlow(project({ terms }), 5);
  const payment = (500 * 0.005) / (1 - 1.005 ** -48);
  let owed = 500;
  for (let year = 1; year <= 4; year++) {
    const before = owed;
    for (let month = 0; month < 12; month++) owed = owed * 1.005 - payment;
    expect(repayment[year]).toBeCloseTo(before - owed, 9);
    expect(interest[year] + repayment[year]).toBeCloseTo(12 * payment, 9);
  }
  expect(interest[5]).toBe(0);
});

test('losses offset profit oldest first, and expire', () => {
  const assess = incomeTaxAssessor({ discountRate: 0, incomeTaxRate: 0.5, lossCarryYears: 2 });
  expect([-10, -20, 4, 30, 8].map(assess)).toEqual([0, 0, 0, 5, 4]);
});

test('every depreciation schedule writes off the whole cost', () => {
  for (const method of ['MACRS', 'Straight line'])
    for (const years of [3, 5, 7, 10, 15, 20])
      for (let month = 0; month < 12; month++)
        expect(sum(depreciationShares({ method, years }, month))).toBeCloseTo(1, 9);
});

// IRS Publication 946, tables.
test.each([
  [3, 1, [58.33, 27.78, 12.35, 1.54]],
  [5, 1, [35, 26, 15.6, 11.01, 11.01, 1.38]],
  [7, 1, [25, 21.43, 15.31, 10.93, 8.75, 8.74, 8.75, 1.09]],
  [7, 2, [17.85, 23.47, 16.76, 11.97, 8.87]],
  [10, 3, [7.5, 18.5, 14.8, 11.84, 9.47, 7.58, 6.55, 6.55, 6.56, 6.55, 4.1]],
  [7, 4, [3.57, 27.55, 19.68, 14.06, 10.04, 8.73, 8.73, 7.64]],
  [15, 1, [8.75, 9.13, 8.21, 7.39, 6.65, 5.99, 5.9, 5.91, 5.9, 5.91]],
  [20, 1, [6.563, 7, 6.482, 5.996, 5.546, 5.13, 4.746, 4.459, 4.459, 4.459, 4.459, 4.46]],
])('MACRS over %i years from quarter %i starts as the IRS prints it', (years, quarter, percents) => {
  const shares = depreciationShares({ method: 'MACRS', years }, 3 * quarter - 1);
  expect(shares.slice(0, percents.length)).toEqual(percents.map((percent) => percent / 100));
});

test('equipment that is not sold at the end forgoes its book value, and no more', () => {
  const asset = { depreciation: { method: 'Straight line', years: 20 } };
  const npv = (sellUndepreciated) => cashFlow(project({ asset, terms: { sellUndepreciated } }), 3).npv;
  expect(npv(true) - npv(false)).toBeCloseTo(500 / 1.1 ** 10, 9);
});

test('a price that does not grow is levelized to one that does', () => {
  const { price, cost } = levelizedCost(project({ terms: { inflationRate: 0.03, priceEscalation: 0 } }));
  expect(price).toBeCloseTo(levelizedCost(project()).price, 12);
  expect(cost).toBeCloseTo(levelizedCost(project({ terms: { inflationRate: 0.03 } })).price, 12);
});

test('any project breaks even at its price, repays its debt, and has parts that sum to its cost', () => {
  const terms = fc.record({
    discountRate: between(0, 0.25),
    inflationRate: between(0, 0.08),
    priceEscalation: maybe(between(-0.02, 0.05)),
    debtEquityRatio: between(0, 4),
    debtInterestRate: between(0, 0.12),
    loanYears: maybe(fc.integer({ min: 1, max: 40 })),
    incomeTaxRate: between(0, 0.6),
    lossCarryYears: maybe(fc.integer({ min: 0, max: 10 })),
    capitalGainsTaxRate: between(0, 0.3),
    salesChargeRate: between(0, 0.2),
    administrationRate: between(0, 0.1),
    propertyTaxRate: between(0, 0.05),
    cashMonths: between(0, 6),
    sellUndepreciated: fc.boolean(),
  });
  const shape = fc.record({
    terms,
    life: fc.integer({ min: 1, max: 40 }),
    months: fc.integer({ min: 0, max: 60 }),
  });
  fc.assert(
    fc.property(shape, between(0, 1), between(0, 900), (options, share, income) => {
      const timeline = new Timeline(options.life, options.months);
      const given = project({
        ...options,
        asset: { depreciation: MACRS, replacements: timeline.each((year) => (year % 4 === 3 ? share : 0)) },
        land: { cost: 100, salePrice: income },
        grant: { amount: 200, forgoneDepreciation: MACRS },
      });
      for (const kind of ['coproduct', 'revenue', 'untaxed'])
        given.flows.push({ kind, category: kind, amounts: timeline.annual(income / 9) });
      const { price, cost, statement } = levelizedCost(given);
      expect(cashFlow(given, price).npv).toBeCloseTo(0, 6);
      expect(sum(statement.repayment)).toBeCloseTo(sum(statement.borrowing), 6);
      expect(sum(statement.cashReserved)).toBeCloseTo(0, 6);
      expect(sum(costBreakdown(given, statement).map(({ value }) => value))).toBeCloseTo(cost, 7);
    }),
    { numRuns: 300 },
  );
});

test.each([
  [{ production: Array(11).fill(0) }, 'Nothing is produced'],
  [{ production: [1, 2] }, 'production has 2 values, but the timeline has 11 years'],
  [{ terms: { salesChargeRate: 1 } }, 'No price brings the net present value to zero'],
  [{ asset: { cost: NaN } }, 'not a number'],
  [{ asset: { depreciation: { method: 'MACRS', years: 6 } } }, 'MACRS has no period of 6 years'],
])('%j is an error', (options, message) => {
  expect(() => levelizedCost(project(options))).toThrow(message);
});
