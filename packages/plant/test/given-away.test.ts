import { cable, plantOf, seller, sells, wind } from './book-plants.js';
import { ELECTRICITY, technology } from './fixtures.js';

async function idsAt(price) {
  const grid = structuredClone(seller);
  grid.model_inputs.cost_parameters.electricity_sell_price = price;
  const town = technology('GenericDemandComponent', { ...ELECTRICITY, demand_profile: 1 });
  const unused = ['town', 'grid', ['unused_electricity_out', 'electricity_in']];
  const plant = await plantOf([
    { wind: wind(), town, grid },
    [cable('wind', 'town'), unused],
    sells('wind', ['wind', 'grid']),
  ]);
  return (await plant.run()).checks.map(({ id }) => id).filter((id) => id.includes('sold'));
}

test('unused supply that a subgroup prices is spill if a grid takes it for nothing, and else sold twice', async () => {
  expect(await idsAt(0)).toEqual(['spill-sold']);
  expect(await idsAt(0.05)).toEqual(['sold-twice']);
});
