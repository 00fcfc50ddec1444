import { Problem, type Component } from '#core';

/** A problem that holds one model, set up, so that an asset can run the model at any size that it is asked about. */
export async function problemOf(
  model: Component<unknown>,
  onWarning: (message: string) => void,
): Promise<Problem> {
  const problem = new Problem({ onWarning: (message) => onWarning(message.replace(/^model: /, '')) });
  problem.model.addSubsystem('model', model, { promotes: ['*'] });
  await problem.setup();
  return problem;
}

/** Setting a discrete input always makes a model run again, so the weather that it already has is left alone. */
export function giveWeather(problem: Problem, name: string, weather: unknown): void {
  if (problem.getDiscrete(name) !== weather) problem.setDiscrete(name, weather);
}
