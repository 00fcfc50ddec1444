// Slips of units in H2Integrate's format that are within their keys' ranges.
import { expect, test } from '@jest/globals';
import { battery, cable, electrolyzer, grid, sells, wind } from './book-plants.js';
import { PARAMS, runOf, withInputs } from './corrected-plants.js';
import { ELECTRICITY } from './fixtures.js';

const fed = (technology) => [{ wind: wind(3000), slip: technology }, [cable('wind', 'slip')]];
const store = (more) => ({
  performance_model: { model: 'StoragePerformanceModel' },
  control_strategy: { model: 'DemandOpenLoopStorageController' },
  model_inputs: {
    shared_parameters: {
      ...{ ...ELECTRICITY, max_capacity: 8000, max_charge_rate: 2000, demand_profile: 2000 },
      ...{ min_soc_fraction: 0, max_soc_fraction: 1, init_soc_fraction: 1 },
      ...{ charge_efficiency: 0.95, discharge_efficiency: 0.95, ...more },
    },
  },
});
const stacks = (more) =>
  withInputs(electrolyzer(), { performance_parameters: { n_clusters: 1, cluster_rating_MW: 3, ...more } });
const tariff = (price, demand) => grid({ tariff: { energy: [{ price }], demand: [{ price: demand }] } });

function financed(params) {
  const more = sells('wind', ['wind']);
  more.finance_parameters.finance_groups = {
    finance_model: 'ProFastLCO',
    model_inputs: {
      params: { ...PARAMS, ...params },
      capital_items: { depr_type: 'MACRS', depr_period: 5 },
    },
  };
  return [{ wind: wind() }, [], more];
}

async function slipsOf(study) {
  const { checks } = await (await runOf(study)).plant.run();
  return checks.filter(({ id }) => id === 'implausible').map(({ message }) => message);
}

test.each([
  ['8 kWh lasts under a minute at 2 MW', fed(store({ max_capacity: 8 }))],
  ['demand_profile peaks at 2 kW', fed(store({ demand_profile: 2 }))],
  ['charge_efficiency is 0.95%', fed(store({ charge_efficiency: 0.0095 }))],
  ['degradation is 50%', fed(battery({ demand_profile: 1000, degradation: 0.5 }))],
  ['wear out within a year', fed(stacks({ uptime_hours_until_eol: 10 }))],
  ['wear out within a year', fed(stacks({ eol_eff_percent_loss: 0.1, uptime_hours_until_eol: 8000 }))],
  ['highest demand price is 0.015 USD/kW', [{ slip: tariff('0.1 USD/kWh', '15 USD/MW') }]],
  ['price is 12 USD/kWh', [{ slip: tariff('12 USD/kWh', '15 USD/kW') }]],
  ['lenders pay 98.6% of the capital', financed({ debt_equity_ratio: 70 })],
  ['discount_rate is 0.08%', financed({ discount_rate: 0.0008 })],
])('%s is implausible', async (message, study) => {
  expect(await slipsOf(study)).toEqual([expect.stringContaining(message)]);
});

test('the same studies without the slips raise nothing', async () => {
  for (const study of [
    fed(store()),
    fed(stacks()),
    [{ sound: tariff('0.1 USD/kWh', '15 USD/kW') }],
    financed({ debt_equity_ratio: 2.33 }),
  ])
    expect(await slipsOf(study)).toEqual([]);
});
