import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { InputError } from 'plantwright/core';
import { loadDesignedSystem } from 'plantwright/resiliency';
import { tempFolder } from '../../../test/support/harness.js';

const hourly = (name, a, b = a) => `*Hour,${name}\n1,${a}\n2,${b}\n`;
const formulations = (hydro, trade) =>
  `Component,Formulation,Description\nHydro,${hydro},Either "this" or "that"\nImports,${trade},\nExports,NotModel,\n`;
const PLANTS = 'out/OutputInstalledPowerPlants_base.csv';
const STORAGE = 'in/StorageData_2050.csv';
const FILES = {
  'out/OutputSummary_base.csv': `Metric,Technology,Run,Optimal Value,Unit
Total cost,,1,5,$US
Capacity,Thermal,1,30,MW
Capacity,Solar PV,1,40,MW
Capacity,Wind,1,1,MW
Capacity,All,1,71,MW
Charge power capacity,Li-Ion,1,5,MW
Discharge power capacity,Li-Ion,1,6,MW
Energy capacity,Li-Ion,1,20,MWh
`,
  [PLANTS]: `Plant ID,Technology,Installed Capacity (MW),Max Capacity (MW),Capacity Fraction
7,Solar PV,40,80,0.5
8,Solar PV,-1e-12,80,0
7,Wind,1,1,1
gas,Thermal,30,30,1
oil,Thermal,0,9,0
`,
  'out/OutputGeneration_base.csv': 'Scenario,Hour,Hydro Generation (MW)\nbase,1,7\n',
  'in/formulations.csv': formulations('RunOfRiverFormulation', 'NotModel'),
  'in/scalars.csv': 'Parameter,Value\nAlphaNuclear,3\nAlphaLargHy,0.5\n',
  'in/Load_hourly_2050.csv': hourly('Load', 50),
  'in/Nucl_hourly_2019.csv': hourly('Nuclear', 2),
  'in/lahy_hourly_2019.csv': hourly('LargeHydro', 4),
  'in/otre_hourly_2019.csv': hourly('Other', 1),
  'in/Import_Cap_2050.csv': hourly('Imports', 9),
  'in/Import_Prices_2050.csv': hourly('Price', 35),
  'in/CFSolar_2050.csv': hourly('7', 0, 0.5),
  'in/CFWind_2050.csv': hourly('7', 12),
  'in/Data_BalancingUnits_2030(in).csv': 'Plant_id,HeatRate,FuelCost,VOM,FOM\ngas,7,3,2,1\noil,9,9,9,9\n',
  [STORAGE]: ',Li-Ion,H2\nEff,0.81,0.4\nVOM,1,0\nFOM,2,0\n',
};

function load(changes = {}) {
  const folder = tempFolder({ ...FILES, ...changes });
  const warnings = [];
  const options = { inputsDir: join(folder, 'in'), onWarning: (message) => warnings.push(message) };
  return { system: loadDesignedSystem(join(folder, 'out'), options), warnings: warnings.join('\n') };
}

test("an expansion's output is a design, with each thermal plant and the design's own factors", () => {
  const { system } = load();
  expect(system).toMatchObject({ solarCaps: { 7: 40 }, windCaps: { 7: 1 }, unbuilt: ['oil'] });
  expect(Object.keys(system.thermalCaps)).toEqual(['gas']);
  expect(system.thermalCaps.gas).toMatchObject({ capacityMW: 30, heatRate: 7 });
  expect(system.storageCaps['Li-Ion']).toMatchObject({ capPch: 5, capPdis: 6, capE: 20, etaCh: 0.9 });
  const firsts = ['nuclear', 'hydro', 'otherRenewables', 'importCap', 'phiFixT'].map((key) => system[key][0]);
  expect([...firsts, system.cfWind[7][0]]).toEqual([6, 2, 1, 0, 0, 12]);
});

test('hydro with a budget runs as the design ran it, and modelled imports are read', () => {
  const { system, warnings } = load({
    'in/formulations.csv': formulations('DailyBudgetFormulation', 'CapacityPriceNetLoadFormulation'),
  });
  expect([...system.hydro, system.importCap[0], system.importPrice[0]]).toEqual([7, 4, 9, 35]);
  expect(warnings).toMatch('cannot shift its water');
});

test.each([
  'H2,,Li-Ion\n0.4,Eff,0.81\n0,VOM,1\n',
  'H2,Li-Ion,\n0,1,VOM\n0.4,0.81,Eff\n',
  'Li-Ion;H2;Property\n0,81;0,4;Eff\n1;0;VOM\n',
])('StorageData has its columns in any order: %j', (text) =>
  expect(load({ [STORAGE]: text }).system.storageCaps['Li-Ion']).toMatchObject({ etaCh: 0.9, vom: 1 }),
);

test.each([
  [{ 'out/OutputSummary_other.csv': '' }, "holds 2 of SDOM's cases: base, other"],
  [{ 'out/OutputInterregionalExchanges_base.csv': '' }, 'the design has zones'],
  [
    {
      'in/Load_hourly_2050.csv': hourly('Load@A@,Load@B@', '1,2'),
      'in/formulations.csv': 'Component,Formulation\nNetwork,AreaTransportationModelNetwork\n',
    },
    'a column for each zone',
  ],
  [{ 'in/Load_hourly_2040.csv': hourly('Load', 1) }, "Give the 'year' of one"],
  [{ 'in/CFSolar_2050.csv': hourly('7', 50) }, 'is 50, but must be at most 1.5'],
])('refuses %j', (changes, message) => expect(() => load(changes)).toThrow(message));

test('a damaged file gives a system or an input error', () => {
  const names = fc.constantFrom(PLANTS, STORAGE, 'in/scalars.csv', 'in/formulations.csv');
  fc.assert(
    fc.property(
      names,
      fc.nat(),
      fc.nat(6),
      fc.constantFrom('', ',', '\n', '"', '-', 'x'),
      (name, at, cut, put) => {
        const text = FILES[name];
        try {
          return (
            load({ [name]: text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut) })
              .system.load[0] === 50
          );
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { numRuns: 60, seed: 16 },
  );
});
