// What each bundle does. Together these reach every library that loads on demand.
import {
  buildPlant,
  connectionDiagram,
  CobylaDriver,
  FunctionComponent,
  Group,
  LinearModel,
  loadSolver,
  loadStudy,
  NewtonSolver,
  optimumOf,
  Problem,
  sumOf,
} from 'plantwright';
import { htmlReport } from 'plantwright/report';
import { buildSellar } from './examples/sellar/sellar.ts';

async function sellar() {
  const problem = buildSellar();
  problem.driver = new CobylaDriver();
  await problem.setup();
  await problem.runDriver();
  return {
    optimum: problem.getScalar('objective'),
    diagram: connectionDiagram(problem).includes('<script>'),
  };
}

/** x = cos x */
async function newton() {
  const problem = new Problem();
  const loop = problem.model.addSubsystem('loop', new Group());
  const compute = ({ x }) => ({ y: Math.cos(x) });
  loop.addSubsystem('cos', new FunctionComponent({ inputs: { x: {} }, outputs: { y: {} }, compute }));
  loop.connect('cos.y', 'cos.x');
  loop.nonlinearSolver = new NewtonSolver();
  await problem.setup();
  problem.runModel();
  return problem.getScalar('loop.cos.y');
}

/** The fewest whole units of 4 that cover 10, in each of two steps. */
async function wholeUnits() {
  const model = new LinearModel({ steps: 2 });
  const units = model.addVariable('units', { domain: 'integer', lower: 0 });
  model.addConstraint('cover', (step) => units.at(step).times(4).atLeast(10));
  model.minimize(sumOf([units.at(0), units.at(1)]));
  return optimumOf((await loadSolver()).solve(model)).objective;
}

async function run(file) {
  return (await buildPlant(loadStudy(file))).run();
}

function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

export async function work() {
  const dispatch = await run('examples/price-arbitrage/study.yaml');
  const custom = await run('examples/custom-technology/study.yaml');
  return {
    sellar: await sellar(),
    newton: await newton(),
    wholeUnits: await wholeUnits(),
    dispatch: dispatch.outputs,
    report: htmlReport(dispatch).includes('Price arbitrage with the grid'),
    custom: custom.outputs['liquefier.CapEx'].value,
    fault: messageOf(() => loadStudy({ technology_config: { technologies: 3 }, plant_config: {} })),
  };
}
