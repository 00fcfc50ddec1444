import { amountUnitsOf } from '#converters';
import { loadSolver } from '#control/modelling';
import { Component, convertUnits, InputError, type Input, type ScalarInput, type ScalarOutput } from '#core';
import { checkRule, type OperatorRule } from '../operator/rule-operator.js';
import type { OutageOptions } from '../outage/outage-rules.js';
import { leastReserveMargin } from '../sizing/reserve-margin.js';
import type { Showing } from '../sizing/scenario-trial.js';
import { everyStart, type StartSample } from '../sizing/start-sample.js';
import { Survey } from '../sizing/survey.js';
import { checkNumber, mapValues } from '../support/checks.js';
import type { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { declaredPlant } from './declared-plant.js';
import { METRIC_NAMES, METRICS, worse, type MetricName } from './metric-ports.js';
import type { OutageAsset, PlantAsset, PlantAssets, PlantSource, Subscribe } from './plant-assets.js';
import type { PlantDesign, PlantSystem } from './plant-design.js';
import { systemReader } from './read-system.js';
import { decisivePenalty, ScenarioRunner } from './scenario-runner.js';
import { fuelUnitsOf, outageSpecOfScenario, type Scenario } from './scenario.js';

export interface ResiliencyOptions<Asset = PlantAsset> extends PlantAssets<Asset> {
  /** By name. Each has its own outputs, such as `storm_LOLP`; the plain `LOLP` is the worst of them. */
  readonly scenarios: ById<Scenario>;
  /** Default: `fuel_first`. */
  readonly operatorRule?: OperatorRule;
}

/**
 * A connection that the component needs: from a technology's input or output to one of its own inputs.
 * @deprecated Internal. Use `Resiliency['links']`.
 */
export interface ResiliencyLink {
  readonly technology: string;
  readonly variable: string;
  readonly input: string;
}

type MetricOutputs = Readonly<Record<MetricName, ScalarOutput>>;

interface ScenarioPorts {
  readonly options: (system: DesignedSystem) => OutageOptions;
  /** The LOLP at which each load margin is taken. */
  readonly allowances: readonly ScalarInput[];
  readonly outputs: MetricOutputs;
}

/**
 * Evaluates outages of the plant that it is connected to, from the charges that the plant's own controllers keep.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 24 });
 * const problem = new Problem();
 * const gas = problem.model.addSubsystem(
 *   'gas',
 *   new GasPlant({ system_capacity_mw: 5, heat_rate_mmbtu_per_mwh: 9 }, { time }),
 * );
 * const load = problem.model.addSubsystem(
 *   'load',
 *   new Load({ commodity: 'electricity', commodity_rate_units: 'kW', demand_profile: 5000 }, { time }),
 * );
 * const outages = new Resiliency({
 *   time,
 *   assets: { gas: { kind: 'generator', rating: gas.capacity } },
 *   demands: { load: load.demand },
 *   scenarios: { trip: { durationHours: 4, outaged: ['gas'] } },
 * });
 * problem.model.addSubsystem('outages', outages);
 * for (const { technology, variable, input } of outages.links)
 *   problem.model.connect(`${technology}.${variable}`, `outages.${input}`, { fromInput: true });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('outages.mean_EUE')); // 20 MWh
 * ```
 */
export class Resiliency extends Component<ResiliencyOptions<PlantAsset | OutageAsset>> {
  readonly links: readonly ResiliencyLink[] = [];
  readonly sample: Input<StartSample | undefined> = this.addDiscreteInput<StartSample | undefined>(
    'start_sample',
    {
      value: undefined,
      description: 'The starts to evaluate. Without it, every step is one',
    },
  );
  readonly #inputs = new Map<string, Input<number | Readonly<Float64Array>>>();
  readonly #rule = checkRule(this.options.operatorRule);
  readonly #plant = declaredPlant(this.options);
  readonly #read = systemReader(this.#plant, (source, units) => this.#subscribe(source, units));
  readonly #scenarios = mapValues(this.options.scenarios, (scenario, name) =>
    this.#addScenario(name, scenario),
  );
  readonly #worst = this.#addMetrics('');
  readonly #reserve = this.addOutput('least_reserve_margin', {
    units: 'MW',
    description: 'The least, in normal running, of all that the assets could deliver less the load',
  });
  readonly #starts = this.addOutput('starts_evaluated', {
    units: 'unitless',
    description: 'The number of starts behind these figures',
  });
  #runners: ById<ScenarioRunner> = {};

  override async setup(): Promise<void> {
    if (Object.keys(this.#scenarios).length === 0) throw new InputError('It needs at least one scenario.');
    const solver = await loadSolver();
    this.#runners = mapValues(this.#scenarios, () => new ScenarioRunner(solver));
  }

  override afterWiring(): void {
    const loose = [...this.#inputs.values()].filter(({ connected }) => !connected).map(({ name }) => name);
    if (loose.length > 0)
      throw new InputError(`nothing is connected to ${loose.join(', ')}. Make each of its links.`);
  }

  compute(): void {
    if (this.sample.value?.starts.length === 0) return this.#clear();
    const design = this.design();
    const usesLoad = Object.values(design.scenarios).some(
      ({ criticalLoadMW }) => criticalLoadMW === undefined,
    );
    if (usesLoad && !design.system.load.some((power) => power > 0))
      this.warn('the load is zero in every step, so no outage can lose any.');
    const sample = this.sample.value ?? everyStart(this.options.time.steps);
    Object.entries(this.#scenarios).forEach(([name, { outputs }], index) => {
      const [[best, margin], [ruled, ruleMargin]] = this.#evaluate(design, name, sample).map(
        ([{ metrics, margins }, allowance]) => [metrics, margins.quantile(allowance)] as const,
      );
      const byRule = {
        rule_LOLP: ruled.LOLP,
        rule_LOLE: ruled.LOLE,
        rule_mean_EUE: ruled.mean_EUE,
        rule_load_margin: ruleMargin,
      };
      const values = { ...best, load_margin: margin, ...byRule };
      for (const metric of METRIC_NAMES) {
        outputs[metric].value = values[metric];
        this.#worst[metric].value =
          index === 0 ? values[metric] : worse(metric, values[metric], this.#worst[metric].value);
      }
    });
    this.#reserve.value = leastReserveMargin(design.system, design.socTrajectory);
    this.#starts.value = sample.starts.length;
  }

  /** The design at the inputs' present values. */
  design(): PlantDesign {
    return this.#withScenarios(this.#read());
  }

  /** @internal Like `design`, with the assets' values taken from elsewhere than the inputs. */
  readerOf(subscribe: Subscribe): () => PlantDesign {
    const read = systemReader(this.#plant, subscribe);
    return () => this.#withScenarios(read());
  }

  /** @internal How any design of this plant fares with foresight, on every start of a scenario. */
  metricsOf(design: PlantDesign, scenario: string): Showing['metrics'] {
    const starts = everyStart(this.options.time.steps);
    return this.#runners[scenario].trial(design, design.scenarios[scenario], starts).withForesight().metrics;
  }

  /** @internal Surveys the present design on every start, for a search that follows these outputs. */
  survey(outputs: readonly string[]): Survey {
    const { steps } = this.options.time;
    const [design, survey] = [this.design(), new Survey(steps)];
    for (const name of Object.keys(this.#scenarios)) {
      const used = METRIC_NAMES.filter(
        (metric) => outputs.includes(metric) || outputs.includes(`${name}_${metric}`),
      );
      const showings = used.length > 0 ? this.#evaluate(design, name, everyStart(steps)) : [];
      for (const metric of used) {
        const [{ margins }, allowance] = showings[Number(metric.startsWith('rule_'))];
        if (metric.endsWith('margin')) survey.watchAllowance(margins, allowance);
        else survey.watchLosses(margins);
      }
    }
    return survey;
  }

  override dispose(): void {
    for (const runner of Object.values(this.#runners)) runner.dispose();
  }

  #withScenarios(plant: PlantSystem): PlantDesign {
    return { ...plant, scenarios: mapValues(this.#scenarios, ({ options }) => options(plant.system)) };
  }

  /** A search that tests the outages itself asks for no starts. */
  #clear(): void {
    for (const outputs of [this.#worst, ...Object.values(this.#scenarios).map((ports) => ports.outputs)])
      for (const metric of METRIC_NAMES) outputs[metric].value = 0;
    this.#reserve.value = this.#starts.value = 0;
  }

  /** With foresight and by rule, each with its allowance. */
  #evaluate(design: PlantDesign, name: string, sample: StartSample): (readonly [Showing, number])[] {
    const trial = this.#runners[name].trial(design, design.scenarios[name], sample);
    return [trial.withForesight(), trial.byRule(this.#rule)].map((showing, i) => {
      const { name: input, value } = this.#scenarios[name].allowances[i];
      return [showing, checkNumber(input, value, { minimum: 0, maximum: 1 })];
    });
  }

  #subscribe([technology, port]: PlantSource, units: string): () => Readonly<Float64Array> {
    const name = `${technology}_${port.name}`;
    // Two ports with one joined name, or one port in two units, must clash and not share an input.
    const key = `${technology}.${port.name} ${units}`;
    let input = this.#inputs.get(key);
    if (input === undefined) {
      const options = { units, description: `Read from '${technology}'`, allowInfinity: true };
      const isSeries = typeof Reflect.get(port, 'value') !== 'number';
      input = isSeries
        ? this.addInput(name, { ...options, shape: this.options.time.steps })
        : this.addInput(name, options);
      this.#inputs.set(key, input);
      (this.links as ResiliencyLink[]).push({ technology, variable: port.name, input: name });
    }
    const read = input;
    return () => (typeof read.value === 'number' ? Float64Array.of(read.value) : read.value);
  }

  #addScenario(name: string, scenario: Scenario): ScenarioPorts {
    const spec = outageSpecOfScenario(this.#plant, scenario);
    const fuels = mapValues(scenario.fuelLimits ?? {}, (limit, id) => {
      const rate = fuelUnitsOf(this.#plant, id, limit);
      const amount = amountUnitsOf(rate);
      const tank = this.addInput(`${name}_${id}_tank`, {
        value: limit.tank,
        units: amount,
        description: 'Fuel in store',
      });
      const supply = this.addInput(`${name}_${id}_supply_rate`, {
        value: limit.supplyRate,
        units: rate,
        description: 'Fuel that still arrives',
      });
      const scale = convertUnits(1, amount, `(${rate})*h`);
      return () => ({ ...limit, tank: scale * tank.value, supplyRate: supply.value });
    });
    const { criticalLoadMW, criticalLoadShare, wrapAround = true } = scenario;
    const allowance = {
      value: 0.01,
      units: 'unitless',
      description: 'The LOLP at which the load margin is taken',
    };
    return {
      // Serving the load is all that counts here, so the stores have no target to regain.
      options: (system) => ({
        outageSpec: { ...spec, fuelLimits: mapValues(fuels, (read) => read()) },
        criticalLoadMW,
        ...(criticalLoadShare !== undefined && { criticalLoadShare }),
        wrapAround,
        slackPenalty: decisivePenalty(system),
        socSlackPenalty: 0,
      }),
      allowances: ['', 'rule_'].map((kind) => this.addInput(`${name}_${kind}LOLP_allowance`, allowance)),
      outputs: this.#addMetrics(`${name}_`),
    };
  }

  #addMetrics(prefix: string): MetricOutputs {
    return mapValues(METRICS, ([units, description], name) =>
      this.addOutput(prefix + name, { units, description }),
    ) as MetricOutputs;
  }
}
