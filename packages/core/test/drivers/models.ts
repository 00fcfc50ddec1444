import { FunctionComponent, MemoryRecorder, Problem } from 'plantwright/core';

/** A problem of one function with everything promoted. `calls` lists the inputs of each evaluation. */
export async function modelOf(inputs, outputs, compute) {
  const warnings = [];
  const calls = [];
  const problem = new Problem({ onWarning: (message) => warnings.push(message) });
  const watched = (values) => {
    calls.push(structuredClone(values));
    return compute(values);
  };
  problem.model.addSubsystem('f', new FunctionComponent({ inputs, outputs, compute: watched }), {
    promotes: ['*'],
  });
  await problem.setup();
  return { problem, model: problem.model, calls, warnings, recorder: new MemoryRecorder() };
}

/** OpenMDAO's Paraboloid, whose least value is -82/3 at (20/3, -22/3). */
export async function paraboloid() {
  const made = await modelOf(
    { x: { value: 3 }, y: { value: -4 } },
    { f: {}, sum: {}, radius: {} },
    ({ x, y }) => ({
      f: (x - 3) ** 2 + x * y + (y + 4) ** 2 - 3,
      sum: x + y,
      radius: Math.hypot(x, y),
    }),
  );
  made.model.addDesignVar('x', { lower: -50, upper: 50 });
  made.model.addDesignVar('y', { lower: -50, upper: 50 });
  made.model.addObjective('f');
  return made;
}

/** A problem of these parts with everything promoted, set up. */
export async function ready(parts, connect = () => undefined) {
  const problem = new Problem({ onWarning: () => undefined });
  for (const [name, part] of Object.entries(parts))
    problem.model.addSubsystem(name, part, { promotes: ['*'] });
  connect(problem.model);
  await problem.setup();
  return problem;
}
