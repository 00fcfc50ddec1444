// The plant of study.yaml, composed in code.
// Run it with: npm run example examples/wind-hydrogen/in-code.ts
import { fileURLToPath } from 'node:url';
import {
  AtbWindCost,
  PemElectrolyzer,
  SingliticoElectrolyzerCost,
  TimeGrid,
  WindFarm,
  WindToolkitResource,
} from 'plantwright/converters';
import { CobylaDriver, Group, Problem, type Component } from 'plantwright/core';
import { AdjustedCosts, LevelizedCostModel } from 'plantwright/finance';

/** Models in one group, joined by the names of their variables. */
function together(models: Record<string, Component<unknown>>): Group {
  const group = new Group();
  for (const [name, model] of Object.entries(models)) group.addSubsystem(name, model, { promotes: ['*'] });
  return group;
}

const context = { corrected: true, time: new TimeGrid({ timezone: -6, shiftWeather: true }) };

const weather = new WindToolkitResource(
  { resource_year: 2012, resource_dir: fileURLToPath(new URL('../weather', import.meta.url)) },
  { ...context, site: { latitude: 35.2018863, longitude: -101.945027 } },
);

const wind = together({
  weather,
  farm: new WindFarm(
    {
      num_turbines: 40,
      turbine_rating_kw: 6000,
      rotor_diameter: 170,
      hub_height: 120,
      create_model_from: 'default',
      layout: { layout_options: { row_D_spacing: 8, turbine_D_spacing: 8 } },
    },
    context,
  ),
  cost: new AtbWindCost({ capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 }),
});

const electrolyzer = together({
  stacks: new PemElectrolyzer({ n_clusters: 6, cluster_rating_MW: 10 }, context),
  cost: new SingliticoElectrolyzerCost({ location: 'onshore', electrolyzer_capex: 1300 }),
});

const technologies = { wind: {}, electrolyzer: { capital_items: { replacement_cost_percent: 0.15 } } };
const finance = together({
  costs: new AdjustedCosts({
    technologies: Object.keys(technologies),
    plantLife: 30,
    targetYear: 2022,
    inflation: 0.025,
  }),
  price: new LevelizedCostModel(
    {
      params: {
        analysis_start_year: 2030,
        installation_time: 24,
        inflation_rate: 0,
        discount_rate: 0.08,
        debt_equity_ratio: 2,
        debt_interest_rate: 0.06,
        total_income_tax_rate: 0.257,
        capital_gains_tax_rate: 0.15,
        sales_tax_rate: 0,
        admin_expense: 0,
        property_tax_and_insurance: 0.02,
        cash_onhand_months: 1,
      },
      capital_items: { depr_type: 'MACRS', depr_period: 5 },
    },
    { commodity: 'hydrogen', technologies, renewedByWear: ['electrolyzer'], corrected: true },
  ),
});

const problem = new Problem();
const { model } = problem;
model.addSubsystem('wind', wind);
model.addSubsystem('electrolyzer', electrolyzer);
model.addSubsystem('finance', finance);

model.connect('wind.electricity_out', 'electrolyzer.electricity_in');
model.connect('electrolyzer.rated_hydrogen_production', 'finance.rated_hydrogen_production');
model.connect('electrolyzer.capacity_factor', 'finance.capacity_factor');
model.connect('electrolyzer.replacement_schedule', 'finance.replacement_schedule_electrolyzer');
model.connect('electrolyzer.replacement_life_left', 'finance.replacement_life_left_electrolyzer');
for (const name of Object.keys(technologies)) {
  for (const cost of ['CapEx', 'OpEx', 'VarOpEx', 'cost_year']) {
    model.connect(`${name}.${cost}`, `finance.${cost.toLowerCase()}_${name}`);
  }
}

model.addDesignVar('electrolyzer.n_clusters', { lower: 2, upper: 30 });
model.addObjective('finance.LCOH');
problem.driver = new CobylaDriver({ rhobeg: 5 });

await problem.setup();
await problem.runDriver();

console.log(`Electrolyzer: ${problem.getScalar('electrolyzer.electrolyzer_size_mw')} MW`);
console.log(`LCOH: ${problem.getScalar('finance.LCOH').toFixed(4)} USD/kg`);
