// The project's examples, made larger. Each function gives the arguments of `plantwright run`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { scratchFolder } from '../measure.js';

const HYDROGEN = 'test/released-examples/wind-hydrogen/study.yaml';
const WEATHER = 'examples/weather/35.2018863_-101.945027_2012_wtk_v2_60min_utc_tz.csv';
const WIND = 'technology_config.technologies.wind';
const FARM = `${WIND}.model_inputs.performance_parameters`;

function configured(study: string, values: Readonly<Record<string, unknown>>): string[] {
  return [
    study,
    ...Object.entries(values).flatMap(([path, value]) => ['--config', `${path}=${JSON.stringify(value)}`]),
  ];
}

/** The example year of wind again and again, in one file. */
export function withYears(study: string, years: number): string[] {
  const [site, header, ...rows] = readFileSync(WEATHER, 'utf8').trimEnd().split('\n');
  const dated = Array.from({ length: years }, (_, i) => rows.map((row) => `${2012 + i}${row.slice(4)}`));
  const file = join(scratchFolder(), 'wind.csv');
  writeFileSync(file, [site, header, ...dated.flat()].join('\n'));
  return configured(study, {
    driver_config: {},
    'plant_config.plant.simulation.n_timesteps': 8760 * years,
    'plant_config.sites.site.resources.wind_resource.resource_parameters.resource_filename': file,
  });
}

/** @param wakeModel SAM's number for it. */
export function withTurbines(count: number, wakeModel: number): string[] {
  return configured(HYDROGEN, {
    driver_config: {},
    [`${FARM}.num_turbines`]: count,
    [`${FARM}.pysam_options.Farm.wind_farm_wake_model`]: wakeModel,
  });
}

export function withGaussianTurbines(count: number): string[] {
  const table = {
    wind_speed: [3, 5, 8, 11, 25],
    power: [0, 700, 3000, 6000, 6000],
    thrust_coefficient: [0.8, 0.8, 0.8, 0.6, 0.05],
    ref_air_density: 1.225,
  };
  return configured(HYDROGEN, {
    driver_config: {},
    [`${WIND}.performance_model.model`]: 'FlorisWindPlantPerformanceModel',
    [FARM]: {
      num_turbines: count,
      layout: { layout_options: { row_D_spacing: 8, turbine_D_spacing: 8 } },
      floris_turbine_config: { hub_height: 120, rotor_diameter: 170, power_thrust_table: table },
      floris_wake_config: {
        solver: { type: 'turbine_grid', turbine_grid_points: 1 },
        flow_field: { air_density: 1.225, wind_shear: 0.14 },
        wake: {
          model_strings: {
            velocity_model: 'gauss',
            combination_model: 'sosfs',
            deflection_model: 'none',
            turbulence_model: 'crespo_hernandez',
          },
        },
      },
      operational_losses: 10,
      default_turbulence_intensity: 0.06,
    },
  });
}

/** Half of them wind farms, each with its own electrolyzer, all financed together. */
export function withTechnologies(count: number): string[] {
  const { wind, electrolyzer } = parse(
    readFileSync('test/released-examples/wind-hydrogen/technologies.yaml', 'utf8'),
  ).technologies;
  const pairs = Array.from({ length: count / 2 }, (_, i) => [`wind_${i}`, `electrolyzer_${i}`]);
  const sum = {
    performance_model: { model: 'GenericCombinerPerformanceModel' },
    model_inputs: { performance_parameters: { commodity: 'hydrogen', commodity_rate_units: 'kg/h' } },
  };
  const technologies = pairs.flatMap(([farm, stacks]) => [
    [farm, wind],
    [stacks, electrolyzer],
  ]);
  return configured(HYDROGEN, {
    driver_config: {},
    'technology_config.technologies': { ...Object.fromEntries(technologies), sum },
    'plant_config.resource_to_tech_connections': pairs.map(([farm]) => [
      'site.wind_resource',
      farm,
      'wind_resource_data',
    ]),
    'plant_config.technology_interconnections': pairs.flatMap(([farm, stacks]) => [
      [farm, stacks, 'electricity', 'cable'],
      [stacks, 'sum', 'hydrogen', 'pipe'],
    ]),
    'plant_config.finance_parameters.finance_subgroups': {
      hydrogen: { commodity: 'hydrogen', commodity_stream: 'sum', technologies: pairs.flat() },
    },
  });
}

/** A seeded sweep of the electrolyzer's size and price. */
export function withCases(count: number, workers: number): string[] {
  const driver_config = {
    driver: { design_of_experiments: { flag: true, generator: 'uniform', num_samples: count, seed: 1 } },
    design_variables: {
      electrolyzer: {
        n_clusters: { flag: true, lower: 2, upper: 30 },
        electrolyzer_capex: { flag: true, lower: 500, upper: 2000, units: 'USD/kW' },
      },
    },
    objective: { name: 'finance_subgroup_hydrogen.LCOH' },
  };
  return [...configured(HYDROGEN, { driver_config }), '--workers', String(workers)];
}

const OFF_GRID = 'bench/least-cost/offgrid.yaml';

/** Writes the off-grid plant with other assets, beside a series.csv of its own. */
function offGridWith(assets: object, columns: Readonly<Record<string, readonly number[]>>): string[] {
  const folder = scratchFolder();
  const series = Object.values(columns);
  const rows = series[0].map((_, step) => series.map((values) => values[step]).join());
  writeFileSync(join(folder, 'series.csv'), [Object.keys(columns).join(), ...rows].join('\n'));
  writeFileSync(
    join(folder, 'study.yaml'),
    JSON.stringify({ ...parse(readFileSync(OFF_GRID, 'utf8')), assets }),
  );
  return [join(folder, 'study.yaml')];
}

function offGridSeries(): [name: string, values: number[]][] {
  const [names, ...rows] = readFileSync('bench/least-cost/series.csv', 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  return names.map((name, column) => [name, rows.map((row) => Number(row[column]))]);
}

/** The off-grid plant with each hour cut into steps, along straight lines. */
export function withFinerSteps(parts: number): string[] {
  const finer = (values: number[]): number[] =>
    values.flatMap((value, hour) =>
      Array.from({ length: parts }, (_, i) => value + (i / parts) * ((values[hour + 1] ?? value) - value)),
    );
  const columns = offGridSeries().map(([name, values]) => [name, finer(values)]);
  const { assets } = parse(readFileSync(OFF_GRID, 'utf8'));
  for (const series of [assets.site_load.demand, assets.solar.profile, assets.wind.profile])
    series.dt = 3600 / parts;
  return offGridWith(assets, Object.fromEntries(columns));
}

/** The off-grid plant with several of each asset to choose from: sites whose weather comes days later, and dearer but better machines. */
export function withCandidates(count: number): string[] {
  const { site_load, solar, wind, battery, diesel } = parse(readFileSync(OFF_GRID, 'utf8')).assets;
  const columns = Object.fromEntries(offGridSeries());
  const assets: Record<string, object> = { site_load };
  for (let i = 0; i < count; i++) {
    for (const source of [solar, wind]) {
      const [values, column] = [columns[source.profile.column], `${source.type}_${i}`];
      columns[column] = values.map((_, hour) => values.at(hour - 24 * i)!);
      assets[column] = { ...source, profile: { ...source.profile, column } };
    }
    const opex = [`${35 + 2 * i} USD/kW/year`, `${30 - i / 4} USD/kWh/year`];
    assets[`battery_${i}`] = { ...battery, opex };
    assets[`diesel_${i}`] = {
      ...diesel,
      opex: `${80 + 5 * i} USD/kW/year`,
      variable_cost: `${300 - 4 * i} USD/MWh`,
    };
  }
  return offGridWith(assets, columns);
}
