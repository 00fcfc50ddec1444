// Models as a user of 0.1.0 could have written them, knowing nothing of the members that base classes gained later.
import { expect, test } from '@jest/globals';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { termsOf } from '../src/finance/subgroup-costs.js';
import { Source, SourceCost } from './fixtures.js';
import { Breeze, store } from './microgrids.js';

function build(Wind, Cost = SourceCost, plant = {}) {
  const wind = {
    performance_model: { model: 'Wind' },
    cost_model: { model: 'Cost' },
    model_inputs: {
      performance_parameters: { power: 1000 },
      cost_parameters: { rating: 1000, price: 2, cost_year: 2022 },
    },
  };
  const study = loadStudy({
    technology_config: { technologies: { wind, battery: store({ demand_profile: 500 }) } },
    plant_config: {
      plant: { plant_life: 2, simulation: { n_timesteps: 4 } },
      technology_interconnections: [['wind', 'battery', 'electricity', 'cable']],
      ...plant,
    },
  });
  return buildPlant(study, { models: { Wind, Cost }, onWarning: () => {} });
}
const capexOf = async (building) => (await (await building).run()).outputs['wind.CapEx'].value;
const resiliency = { scenarios: { calm: { duration_hours: 1, outaged: ['wind'] } } };

test('a cost model may have a field or a method called prices', async () => {
  class WithField extends SourceCost {
    prices = { tower: 1, rotor: 1 };
  }
  class WithMethod extends SourceCost {
    prices(table) {
      return table.prices;
    }
  }
  for (const Cost of [WithField, WithMethod]) {
    expect(await capexOf(build(Source, Cost))).toBe(2000);
    expect(await capexOf(build(Breeze, Cost, { resiliency }))).toBe(2000);
  }
});

test('a model may have a field or a method called assets, and still takes part in outages by its roles', async () => {
  class Farm extends Breeze {
    assets = ['north', 'south'];
  }
  class Fleet extends Breeze {
    assets() {
      return ['north', 'south'];
    }
  }
  for (const Wind of [Farm, Fleet]) expect(await capexOf(build(Wind, SourceCost, { resiliency }))).toBe(2000);
});

test('a field called replacementCost is not taken for a share of CapEx', () => {
  class Farm extends Source {
    replacementCost = 250_000;
  }
  const technology = { config: { model_inputs: {} }, performance: new Farm({ power: 1 }) };
  expect(termsOf(technology, true)).toEqual({});
});

test('a model whose outageRoles throws runs in a plant that has no outages, and says why in one that has', async () => {
  class Picky extends Source {
    outageRoles() {
      return this.reject('rating', 'is needed for outages.');
    }
  }
  expect(await capexOf(build(Picky))).toBe(2000);
  await expect(build(Picky, SourceCost, { resiliency })).rejects.toThrow('rating is needed for outages.');
});
