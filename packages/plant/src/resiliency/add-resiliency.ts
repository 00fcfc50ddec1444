import { InputError, type Problem } from '#core';
import { byComponent, Resiliency, type DeclaredPlant, type Scenario } from '#resiliency';
import type { Assembly } from '../assembly/assembly.js';
import { reliabilityOf } from '../study/operator-fields.js';
import { fuelLimitsOf } from '../study/outage-schema.js';
import { variableName, type Technologies } from './outage-parts.js';
import { findAssets, inBlock, type AssetChoice } from './find-assets.js';
import { PlantOutages } from './plant-outages.js';
import { RESILIENCY, type ResiliencyConfig, type ScenarioConfig } from '../study/resiliency-schema.js';

export { checkCables } from './check-cables.js';

export function choiceOf({ demand, excluded, min_soc_per_tech: minSoc }: ResiliencyConfig): AssetChoice {
  return { demand, excluded, minSoc };
}

function scenarioOf(name: string, config: ScenarioConfig): [string, Scenario] {
  if (!/^[A-Za-z]\w*$/.test(name) || /(^|_)rule$/.test(name))
    throw new InputError(
      `'${name}' cannot name a scenario: use letters, digits and '_', and do not end with 'rule'.`,
    );
  return [
    name,
    {
      durationHours: config.duration_hours,
      outaged: config.outaged,
      deratingFactors: config.derating_factors,
      perAssetDurations: config.per_asset_durations,
      recoveryHours: config.recovery_hours,
      fuelLimits: fuelLimitsOf(config.fuel_limits),
      criticalLoadMW: config.critical_load_MW,
      criticalLoadShare: config.critical_load_share,
      wrapAround: config.wrap_around,
    },
  ];
}

/** Adds the component that evaluates some outages, and connects it to the plant's assets. */
export function addOutageComponent(
  problem: Problem,
  technologies: Technologies,
  assets: DeclaredPlant,
  config: ResiliencyConfig,
): PlantOutages {
  const scenarios = Object.fromEntries(Object.entries(config.scenarios).map((entry) => scenarioOf(...entry)));
  const component = problem.model.addSubsystem(
    RESILIENCY,
    new Resiliency({ ...assets, scenarios, operatorRule: config.operator_rule }),
  );
  for (const { technology, variable, input } of component.links)
    problem.model.connect(variableName(technologies, technology, variable), `${RESILIENCY}.${input}`, {
      fromInput: true,
    });
  return new PlantOutages(
    component,
    config,
    byComponent(assets, reliabilityOf(config.failures?.assets ?? {})),
  );
}

/** Adds what the `resiliency` block asks for. */
export function addResiliency(
  { study, problem, technologies, context }: Assembly,
  config: ResiliencyConfig,
): PlantOutages {
  const assets = findAssets(study, technologies, context.time, choiceOf(config));
  return inBlock(study, () => addOutageComponent(problem, technologies, assets, config));
}
