// A user's tests, for any runner.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPlant, Component, InputError, loadStudy, Problem } from 'plantwright';
import { ThreadExecutor } from 'plantwright/core';

const run = async (file, options) => (await buildPlant(loadStudy(file))).run(options);

class Faulty extends Component {
  compute() {
    throw new Error('too hot');
  }
}

export function defineTests({ test, expect }) {
  test('a study loads a TypeScript model by model_location', async () => {
    const { outputs, series } = await run('examples/custom-technology/study.yaml');
    // 80% of 2 t/h, at a yield of 98% and 60,000 USD for each kg/h.
    expect(outputs['liquefier.CapEx'].value).toBeCloseTo(0.8 * 2000 * 0.98 * 60_000, 3);
    expect(series['liquefier.liquid_hydrogen_out'].value).toBeInstanceOf(Float64Array);
  });

  test('a model outside the project loads, and its error names its file and line', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'plantwright-'));
    try {
      cpSync('examples/custom-technology', folder, { recursive: true });
      const file = join(folder, 'liquefier.ts');
      const lines = readFileSync(file, 'utf8').split('\n');
      const index = lines.findIndex((line) => line.includes('compute()'));
      lines[index] += " throw new Error('too warm');";
      writeFileSync(file, lines.join('\n'));
      await expect(run(join(folder, 'study.yaml'))).rejects.toThrow(`${file}:${index + 1})`);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test("an error in a test's own component names its file", async () => {
    const problem = new Problem();
    problem.model.addSubsystem('faulty', new Faulty());
    await problem.setup();
    expect(() => problem.runModel()).toThrow(/^faulty: too hot \(.*user-tests\.js:\d+\)$/);
  });

  test("a bad config gives the test's own kind of error", () => {
    const load = () => loadStudy({ technology_config: { technologies: 3 }, plant_config: {} });
    expect(load).toThrow(InputError);
    expect(load).toThrow(Error);
  });

  test('LP dispatch runs', async () => {
    const { outputs } = await run('examples/price-arbitrage/study.yaml');
    const expected = JSON.parse(readFileSync('expected/results.json', 'utf8')).outputs;
    const name = 'finance_subgroup_delivered.LCOE';
    expect(outputs[name].value).toBeCloseTo(expected[name].value, 9);
  }, 60_000);

  test('a task runs on a thread', async () => {
    const module = new URL('./task.js', import.meta.url).href;
    const session = await new ThreadExecutor({ workers: 1 }).open({ module, export: 'scale', context: 3 });
    const values = [];
    for await (const { value } of session.run([1, 2])) values.push(value);
    await session.close();
    expect(values).toEqual([3, 6]);
  }, 60_000);
}
