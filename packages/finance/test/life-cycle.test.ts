import { expect, test } from '@jest/globals';
import { renewalsOf } from '#core';
import { internalRate, lifeCycleCost, paybackYears } from '../src/life-cycle/index.js';

const each = (years, value) => Array(years).fill(value);
const close = (values) => values.map((value) => expect.closeTo(value, 6));

test('a unit is replaced when its life ends, but not at the very end', () => {
  expect(renewalsOf(each(6, 1 / 3))).toEqual({
    bought: [0, 0, 1, 0, 0, 0],
    age: [0, 1, 2, 0, 1, 2],
    left: expect.closeTo(0),
  });
  expect(renewalsOf(each(4, 0.4))).toEqual({
    bought: [0, 0, 1, 0],
    age: [0, 1, 2, 0],
    left: expect.closeTo(0.4),
  });
  expect(renewalsOf([2.5, 2.5]).bought).toEqual([2, 2]);
});

test('capital, credits, a replacement and what is left of it fall in their years', () => {
  const renewals = [{ ...renewalsOf(each(3, 0.5)), share: 1 }];
  const account = {
    name: 'a',
    capex: 100,
    capexCredit: 0.3,
    renewals,
    expenses: { opex: each(3, 10) },
    credits: [4, 0, 0],
  };
  const { net, annualCost } = lifeCycleCost([account], { life: 3, discountRate: 0 });
  expect(net).toEqual(close([-70, -6, -110, 40]));
  expect(annualCost).toBeCloseTo(146 / 3);
  expect(lifeCycleCost([{ ...account, isSunk: true }], { life: 3, discountRate: 0 }).net[0]).toBe(0);
});

test('inflation raises what follows year 1', () => {
  const account = { name: 'a', capex: 100, expenses: { opex: each(2, 10) } };
  expect(lifeCycleCost([account], { life: 2, discountRate: 0.1, inflation: 0.05 }).net).toEqual(
    close([-100, -10, -10.5]),
  );
});

test('expenses and depreciation save tax, and what is not written off by the end does then', () => {
  const account = { name: 'a', capex: 100, expenses: { opex: each(2, 10) }, credits: each(2, 1) };
  const depreciation = { method: 'MACRS', years: 5 };
  // MACRS writes off 35% and 26%, which leaves 39.
  expect(lifeCycleCost([account], { life: 2, discountRate: 0, taxRate: 0.2, depreciation }).net).toEqual(
    close([-100, -9 + 0.2 * (10 + 35), -9 + 0.2 * (10 + 26 + 39)]),
  );
});

test('a loan covers its share of the first capital only', () => {
  const renewals = [{ ...renewalsOf(each(4, 0.5)), share: 1 }];
  const debt = { share: 0.6, rate: 0, years: 3 };
  const { net } = lifeCycleCost([{ name: 'a', capex: 100, renewals }], { life: 4, discountRate: 0, debt });
  expect(net).toEqual(close([-40, -20, -120, -20, 0]));
});

test('the rate of return and the payback are those worked by hand', () => {
  expect(internalRate([-100, 10, 110])).toBeCloseTo(0.1, 12);
  expect(internalRate([-100, 50])).toBeCloseTo(-0.5, 12);
  // Both 10% and 20% give zero.
  expect(internalRate([-100, 230, -132])).toBeCloseTo(0.2, 9);
  expect(internalRate([-100, -1])).toBeUndefined();
  expect(internalRate([0, 5])).toBeUndefined();
  expect(paybackYears([-100, 40, 40, 40])).toBe(2.5);
  expect(paybackYears([-100, 40])).toBeUndefined();
  expect(paybackYears([0, 40])).toBe(0);
});
