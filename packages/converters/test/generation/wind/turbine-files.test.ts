import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { TimeGrid, WindFarm, WindWeatherFile } from 'plantwright/converters';
import { Problem } from 'plantwright/core';
import { tempFolder } from '../../../../../test/support/harness.js';
import { byHeight, CURVE, GRID, runFarm, WEATHER } from './support.js';

const rows = CURVE.speeds.map((speed, row) => [speed, CURVE.power[row] / 1000, CURVE.thrust[row]]);
const folder = tempFolder({
  'curve.csv': `Wind Speed [m/s],Power [MW],Ct [-]\n${rows.join('\n')}\n`,
  'mast.csv': 'time,Spd\n2020-01-01 00:00,8\n2020-01-01 01:00,\n2020-01-01 02:00,12\n',
});
const file = join(folder, 'curve.csv');
const FARM = {
  num_turbines: 4,
  turbine_rating_kw: 2500,
  rotor_diameter: 100,
  hub_height: 80,
  layout: GRID,
  create_model_from: 'default',
};
const withTurbine = (speeds, power, thrust) => ({
  ...FARM,
  run_recalculate_power_curve: false,
  pysam_options: {
    Turbine: {
      wind_turbine_powercurve_windspeeds: speeds,
      wind_turbine_powercurve_powerout: power,
      wind_turbine_ct_curve: thrust,
    },
  },
});

test('a curve in a file gives what its lists give', async () => {
  const { power } = await runFarm(WindFarm, withTurbine(CURVE.speeds, CURVE.power, CURVE.thrust));
  expect((await runFarm(WindFarm, { ...FARM, power_curve: file })).power).toEqual(power);
  expect(
    (await runFarm(WindFarm, withTurbine({ file, column: 1 }, { file }, { file, column: 'Ct' }))).power,
  ).toEqual(power);
});

test('wind speed alone serves one turbine in standard air, but not wakes', async () => {
  const weather = { ...WEATHER, direction: [], temperature: [], pressure: [], elevation: 920 };
  // The 1976 standard atmosphere's table at 1,000 m: 1.1117 kg/m³. The curve rises by 180 kW for each m/s.
  const expected = 180 * (5.5 * Math.cbrt(1.1117 / 1.225) - 3);
  const config = { ...FARM, num_turbines: 1, power_curve: file, create_model_from: 'new' };
  const pysam_options = { Turbine: { wind_resource_shear: 0.14 }, Farm: { wind_farm_wake_model: 1 } };
  const { power, warnings } = await runFarm(WindFarm, { ...config, pysam_options }, { weather });
  expect(power[0]).toBeCloseTo(expected, 1);
  expect(warnings.join()).toMatch('standard atmosphere');
  await expect(runFarm(WindFarm, FARM, { weather })).rejects.toThrow('no direction column');
});

test("a weather file's resource takes a mapping of columns and fills gaps", async () => {
  const config = { file: join(folder, 'mast.csv'), columns: { 'wind speed at 80m': 'Spd' }, fill_gaps: 1 };
  const context = { time: new TimeGrid({ steps: 3 }), site: { latitude: 50, longitude: 0 } };
  const problem = new Problem({ onWarning: () => {} });
  problem.model.addSubsystem('air', new WindWeatherFile(config, context));
  await problem.setup();
  expect(problem.getDiscrete('air.wind_resource_data').speed).toEqual(byHeight({ 80: [8, 10, 12] }));
});
