import type { Plant } from '#plant';
import { formatNumber } from '../text/format.js';

/** Where the weather was taken. A sweep or `--set` may have moved a site, or one resource of it. */
function placesOf({ study, problem }: Plant): Set<string> {
  const degrees = (name: string, sides: string): string => {
    const angle = problem.getScalar(name);
    return `${Math.abs(angle).toFixed(2)}° ${sides[+(angle < 0)]}`;
  };
  const holders = Object.entries(study.config.plant_config.sites).flatMap(([site, { resources }]) => {
    const own = Object.keys(resources)
      .map((resource) => `${site}.${resource}`)
      .filter((path) => problem.has(`${path}.latitude`));
    return own.length > 0 ? own : [site];
  });
  return new Set(
    holders.map((path) => `${degrees(`${path}.latitude`, 'NS')}, ${degrees(`${path}.longitude`, 'EW')}`),
  );
}

/** The phrases under a plant's title. */
export function factsOf(built: Plant): string[] {
  const { time } = built;
  const { plant, finance_parameters: finance } = built.study.config.plant_config;
  const step =
    time.stepHours < 1 ? `${formatNumber(time.stepSeconds / 60)} min` : `${formatNumber(time.stepHours)} h`;
  return [
    ...placesOf(built),
    `${formatNumber(time.steps)} steps of ${step}`,
    `${plant.plant_life}-year life`,
    ...(finance ? [`finance in ${finance.cost_adjustment_parameters.target_dollar_year} dollars`] : []),
  ];
}
