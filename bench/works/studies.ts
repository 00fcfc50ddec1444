import { studyWork, type StudyWork } from './study-work.js';
import type { Work } from './work.js';

const answers = { LCOH: 'finance_subgroup_hydrogen.LCOH', LCOE: 'finance_subgroup_electricity.LCOE' };
const windHydrogen = { example: '05_wind_h2_opt', tolerance: 0.005 };
const once = { study: 'wind_plant_electrolyzer0.yaml', answers };

const dispatch: Omit<StudyWork, 'name' | 'rows'> = {
  example: '30_pyomo_optimized_dispatch',
  tolerance: 0.005,
  job: {
    study: 'pyomo_optimized_dispatch.yaml',
    set: [['battery.electricity_demand', 100, 'MW']],
    technology: 'battery',
    answers: { delivered: 'battery.electricity_out', unmet: 'battery.unmet_electricity_demand_out' },
  },
  h10: {
    set: [['battery.electricity_set_point', 100, 'MW']],
    answers: {
      delivered: 'electrical_load_demand.electricity_out',
      unmet: 'electrical_load_demand.unmet_electricity_demand_out',
    },
  },
};

/** An example of 0.10.0, run unchanged from start to exit. */
function current(name: string, label: string, example: string, job: StudyWork['job']): Work {
  const rows = [{ label: `${label}, whole process`, time: 'process', target: 15 }] as const;
  return studyWork({ name, rows, example, job, tolerance: 0.005, runs: 1, isCurrent: true });
}

export const studies: readonly Work[] = [
  current('wind-battery', 'Wind and a battery (example 19)', '19_simple_dispatch', {
    study: 'wind_battery_dispatch.yaml',
    answers: { missed: 'electrical_load_demand.percent_load_missed' },
  }),
  current('optimized-battery', 'Optimized dispatch (example 30)', dispatch.example, {
    study: dispatch.job.study,
    set: [['battery.electricity_set_point', 100, 'MW']],
    answers: { delivered: 'electrical_load_demand.total_electricity_produced' },
  }),
  current('most-profit', 'System-level control (example 35)', '35_system_level_control/profit_maximization', {
    study: 'wind_ng_demand.yaml',
    answers: { gas: 'natural_gas_plant.total_electricity_produced' },
  }),
  studyWork({
    ...windHydrogen,
    name: 'wind-hydrogen',
    rows: [{ label: 'Wind to hydrogen, whole process', time: 'process', target: 15, showMemory: true }],
    job: once,
    runs: 3,
  }),
  studyWork({
    ...windHydrogen,
    name: 'wind-hydrogen-optimum',
    rows: [{ label: 'Its optimum by COBYLA, whole process', time: 'process', target: 25 }],
    job: { study: 'wind_plant_electrolyzer.yaml', answers },
  }),
  studyWork({
    ...windHydrogen,
    name: 'evaluation',
    rows: [
      { label: 'One more evaluation when only the electrolyzer changes', time: 'evaluation', target: 200 },
    ],
    job: {
      ...once,
      vary: { name: 'electrolyzer.n_clusters', values: [4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] },
    },
  }),
  studyWork({
    ...dispatch,
    name: 'dispatch',
    rows: [{ label: 'A year of optimized dispatch', time: 'technology', target: 40 }],
  }),
  studyWork({
    ...dispatch,
    name: 'dispatch-lp',
    rows: [{ label: 'The same with a production cost, which takes 365 LPs', time: 'technology' }],
    edit: ['cost_per_production: 0.0 ', 'cost_per_production: 0.001 '],
  }),
  studyWork({
    name: 'ammonia',
    rows: [{ label: 'Ammonia with Gaussian wakes, whole process', time: 'process', target: 20 }],
    example: '02_texas_ammonia',
    tolerance: 0.015,
    job: {
      study: '02_texas_ammonia.yaml',
      set: [['battery.electricity_demand', 640, 'MW']],
      answers: { ...answers, LCOA: 'finance_subgroup_ammonia.LCOA' },
    },
    h10: false,
  }),
];
