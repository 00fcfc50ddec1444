import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from './harness.js';
import { rowsIn, startCli, sweepConfig } from './sweep-study.js';

/**
 * A sweep of heads from 1 to `cases`, whose flow is the head times the gain in an imported JSON file.
 * `faults` gives, by head, code that the model runs until `mend` is called. Each computation is logged.
 */
export function faultyStudy(faults, cases = 8) {
  const outside = tempFolder({ broken: '' });
  const [log, broken] = ['log', 'broken'].map((name) => join(outside, name));
  const branches = Object.entries(faults).map(([head, code]) => `if (head === ${head}) { ${code} }`);
  const folder = tempFolder({
    'study.yaml': {
      technology_config: {
        technologies: {
          well: {
            performance_model: { model: 'Well', model_class_name: 'Well', model_location: 'well.js' },
            model_inputs: { performance_parameters: {} },
          },
        },
      },
      plant_config: { plant: { plant_life: 3, simulation: { n_timesteps: 2 } } },
      driver_config: sweepConfig(
        { generator: 'fullfact' },
        { values: Array.from({ length: cases }, (_, i) => i + 1) },
      ),
    },
    'gain.json': { gain: 10 },
    'well.js': `import { appendFileSync, existsSync } from 'node:fs';
      import { createRequire } from 'node:module';
      import { PerformanceModel } from 'plantwright/converters';
      import { field } from 'plantwright/core';
      const { gain } = createRequire(import.meta.url)('./gain.json');
      const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      export class Well extends PerformanceModel {
        static schema = field.object('A well', {});
        head = this.addInput('head', { value: 1, units: 'm' });
        flow = this.addOutput('flow', { units: 'kg/h' });
        product() { return { commodity: 'water', rateUnits: 'kg/h' }; }
        compute() {
          const head = this.head.value;
          appendFileSync(${JSON.stringify(log)}, head + ' ' + process.pid + '\\n');
          if (existsSync(${JSON.stringify(broken)})) { ${branches.join('\n')} }
          this.flow.value = gain * head;
          this.output.value.fill(this.flow.value);
          this.reportProduction(4);
        }
      }`,
  });
  const [file, out] = [join(folder, 'study.yaml'), tempFolder()];
  const lines = () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []);
  const start = (flags = [], options = {}) =>
    startCli(['run', file, '--out', out, '--no-report', ...flags], options);
  return {
    folder,
    file,
    out,
    start,
    async run(flags, options) {
      const started = start(flags, options);
      return { status: await started.exited, output: started.output };
    },
    mend: () => rmSync(broken),
    /** The process of each computation at this head. */
    triesOf: (head) =>
      lines()
        .filter((line) => line.startsWith(`${head} `))
        .map((line) => Number(line.split(' ')[1])),
    /** By case, with null for one that failed. */
    flows: () => rowsIn(out).map((row) => Number(row.split(',')[2]) || null),
  };
}
