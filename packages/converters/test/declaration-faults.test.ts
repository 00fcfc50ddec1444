import { expect, test } from '@jest/globals';
import { assetsOf } from '#converters';
import { GasPlant } from 'plantwright/converters';

function declare(change) {
  class Turbine extends GasPlant {
    declareAssets() {
      return change(super.declareAssets()[0]);
    }
  }
  return assetsOf(new Turbine({ system_capacity_mw: 3, heat_rate_mmbtu_per_mwh: 10 }, { name: 'peaker' }));
}

test.each([
  [(asset) => asset, 'declareAssets() must return a list'],
  [() => undefined, 'declareAssets() must return a list'],
  [() => [null], "declareAssets()[0].kind is 'undefined'"],
  [
    (asset) => [{ ...asset, kind: 'convertor' }],
    "declareAssets()[0].kind is 'convertor'. Did you mean 'converter'?",
  ],
  [(asset) => [{ ...asset, bus: undefined }], 'declareAssets()[0].bus is missing.'],
  [(asset) => [{ ...asset, feeds: undefined }], 'declareAssets()[0].feeds is missing.'],
  [(asset) => [{ ...asset, feeds: asset.feeds[0] }], 'declareAssets()[0].feeds must be a list.'],
  [
    (asset) => [{ ...asset, feeds: [{ bus: 'natural_gas' }] }],
    'declareAssets()[0].feeds[0].rate is missing.',
  ],
  [
    (asset) => [{ ...asset, output: asset.output.value }],
    'declareAssets()[0].output must be an input or an output',
  ],
  [
    (asset) => [{ ...asset, size: 'system_capacity' }],
    'declareAssets()[0].size must be an input, an output, a number',
  ],
])('a mistaken declaration is refused with its technology, class and term: %#', (change, fault) => {
  expect(() => declare(change)).toThrow(`'peaker': Turbine.${fault}`);
});

test('a size may be a number or a derived value', () => {
  for (const size of [3, { value: () => 3 }])
    expect(declare((asset) => [{ ...asset, size }])[0].size).toBe(size);
});
