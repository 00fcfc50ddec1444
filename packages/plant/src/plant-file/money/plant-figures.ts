import { Component, sum, type Check, type Input, type ScalarOutput } from '#core';
import {
  internalRate,
  levelAmount,
  paybackYears,
  presentValue,
  type LifeCycleTerms,
} from '#finance/life-cycle';
import type { Commodity } from '../keys/commodities.js';
import type { Life } from '../operation/simulate-life.js';
import type { SizedLife } from '../operation/sizer.js';
import type { Appraisal, AppraisedAsset } from './appraisal.js';
import { detourChecks } from './detours.js';
import {
  balanceChecks,
  curtailment,
  emissions,
  limitChecks,
  monthlyBills,
  renewableShare,
  shortfallOf,
  unmetChecks,
} from './service.js';
import { slipChecks } from './slips.js';

/** A figure that does not exist, such as the IRR of a plant that never pays. Results leave it out. */
const UNDEFINED = -Infinity;
const LEVELIZED: Readonly<Record<string, string>> = {
  electricity: 'LCOE',
  hydrogen: 'LCOH',
  ammonia: 'LCOA',
  methanol: 'LCOM',
  steel: 'LCOS',
};

export interface LifeFiguresOptions {
  /** Whether all that gives off CO2 has a factor. */
  readonly hasCo2: boolean;
}

/** The figures that a plant and its baseline both have. */
export class LifeFigures<Options extends LifeFiguresOptions = LifeFiguresOptions> extends Component<Options> {
  protected readonly life: Input<SizedLife | undefined> = this.addDiscreteInput<SizedLife | undefined>(
    'life',
    {
      value: undefined,
      description: 'Every year, and its cost',
    },
  );
  protected readonly annualCost = this.addFigure(
    'annual_cost',
    'USD/year',
    'The life-cycle cost, net of sales and credits, as a level yearly payment',
  );
  protected readonly co2 = this.addFigureIf(
    this.options.hasCo2,
    'CO2',
    'kg/year',
    'Given off in the first year, by the stated factors',
  );

  /** A baseline that cannot serve the loads has no figures. */
  compute(): void {
    const life = this.life.value!;
    const serves = unmetChecks(life).length === 0;
    this.annualCost.value = serves ? life.cost.annualCost : UNDEFINED;
    this.co2.value = serves ? emissions(life) : UNDEFINED;
  }

  /** A figure that this plant can never have is no output. */
  protected addFigureIf(exists: boolean, ...figure: Parameters<LifeFigures['addFigure']>): { value: number } {
    return exists ? this.addFigure(...figure) : { value: UNDEFINED };
  }

  protected addFigure(name: string, units: string, description: string): ScalarOutput {
    return this.addOutput(name, { units, description, allowInfinity: true });
  }
}

export interface PlantFiguresOptions extends LifeFiguresOptions, Pick<Appraisal, 'dispatch'> {
  defaults(): Appraisal['defaults'];
  readonly hasBaseline: boolean;
  /** What the loads ask for. */
  readonly delivered: readonly Commodity[];
}

function appraised({ built, first }: Life): AppraisedAsset[] {
  return built.map(({ asset: { name, kind, commodity, feeds, isExisting, sizes: terms }, sizes }, place) => {
    const { output, input = 0, potential = 0 } = first.settled[place].figures;
    const shown = terms.map(({ key, unit, range }) => ({
      key,
      unit,
      value: sizes[key],
      isChosen: range !== undefined,
    }));
    return {
      name,
      kind,
      commodity: commodity.name,
      isExisting,
      feeds,
      unit: commodity.unit,
      sizes: shown,
      output,
      input,
      potential,
    };
  });
}

/** The figures that a client asks for: `plant.annual_cost`, `plant.NPV`, `plant.LCOE` and the rest. */
export class PlantFigures extends LifeFigures<PlantFiguresOptions> {
  readonly #terms = this.addDiscreteInput<LifeCycleTerms | undefined>('terms', {
    value: undefined,
    description: 'How money is counted',
  });
  readonly #baseline = this.addDiscreteInput<Life | undefined>('baseline', {
    value: undefined,
    description: "The baseline's life",
  });
  readonly #levelized = this.options.delivered.map(({ name, price }) =>
    this.addFigure(
      Object.hasOwn(LEVELIZED, name) ? LEVELIZED[name] : `LCO_${name}`,
      price.units,
      `The whole cost for each unit of ${name} delivered to the loads`,
    ),
  );
  readonly #capex = this.addFigure('CapEx', 'USD', 'The capital that is spent in year 0, before credits');
  readonly #savings = this.addFigureIf(
    this.options.hasBaseline,
    'annual_savings',
    'USD/year',
    "The baseline's annual cost less the plant's",
  );
  readonly #npv = this.addFigureIf(
    this.options.hasBaseline,
    'NPV',
    'USD',
    'The present value of the savings against the baseline',
  );
  readonly #irr = this.addFigureIf(
    this.options.hasBaseline,
    'IRR',
    'unitless',
    'The discount rate at which that is zero',
  );
  readonly #payback = this.addFigureIf(
    this.options.hasBaseline,
    'payback',
    'year',
    'The time until the undiscounted savings cover the investment',
  );
  readonly #renewable = this.addFigure(
    'renewable_share',
    'unitless',
    "The sources' share of the electricity made or bought in the first year",
  );
  readonly #curtailment = this.addFigure(
    'curtailment',
    'unitless',
    'The share of their output that is not used in the first year',
  );
  readonly #excessUnmet = this.addFigureIf(
    this.options.delivered.length > 0,
    'excess_unmet',
    'unitless',
    'The shares by which loads that are not served pass their max_unmet in their worst years, added up',
  );
  readonly #appraisal = this.addDiscreteOutput<Appraisal | undefined>('appraisal', {
    value: undefined,
    description: 'The cash flow, and how it came about',
  });

  override compute(): void {
    const [life, terms, given] = [this.life.value!, this.#terms.value!, this.#baseline.value];
    const { lines, net, annualCost } = life.cost;
    const baseline = given && unmetChecks(given).length === 0 ? given.cost : undefined;
    const savings = baseline && net.map((amount, year) => amount - baseline.net[year]);
    this.annualCost.value = annualCost;
    this.co2.value = emissions(life);
    this.options.delivered.forEach(({ name }, i) => {
      const served = life.built.map(({ asset }, place) =>
        asset.kind === 'load' && asset.commodity.name === name
          ? levelAmount([0, ...life.figure(place, 'output')], terms)
          : 0,
      );
      this.#levelized[i].value = sum(served) > 0 ? annualCost / sum(served) : UNDEFINED;
    });
    this.#capex.value = sum(lines.map(({ category, amounts }) => (category === 'capex' ? -amounts[0] : 0)));
    this.#savings.value = baseline ? baseline.annualCost - annualCost : UNDEFINED;
    this.#npv.value = savings ? presentValue(savings, terms.discountRate) : UNDEFINED;
    this.#irr.value = (savings && internalRate(savings)) ?? UNDEFINED;
    this.#payback.value = savings ? (paybackYears(savings) ?? Infinity) : UNDEFINED;
    this.#renewable.value = renewableShare(life);
    this.#curtailment.value = curtailment(life);
    this.#excessUnmet.value = unmetChecks(life).length > 0 ? shortfallOf(life) : 0;
    const cashFlow = {
      lines: lines.map((line) => ({ ...line, annual: levelAmount(line.amounts, terms) })),
      net,
      baseline: baseline?.net,
      savings,
    };
    this.#appraisal.value = {
      assets: appraised(life),
      dispatch: this.options.dispatch,
      notes: this.#notes(savings),
      defaults: this.options.defaults(),
      baselineBills: baseline && monthlyBills(given!),
      cashFlow,
    };
  }

  override findChecks(): Check[] {
    const life = this.life.value!;
    return [
      ...balanceChecks(life),
      ...unmetChecks(life, true),
      ...limitChecks(life),
      ...detourChecks(life),
      ...slipChecks(life),
    ];
  }

  #notes(savings: readonly number[] | undefined): string[] {
    const { simulated, first, sizing } = this.life.value!;
    const lacking = this.#baseline.value ? 'The baseline cannot serve the loads' : 'There is no baseline';
    return [
      ...(sizing?.notes ?? []),
      ...first.settled.flatMap(({ notes = [] }) => notes),
      ...(simulated.length > 1
        ? [`Years ${simulated.join(', ')} were simulated as the plant ages, and the others interpolated.`]
        : []),
      ...(this.#levelized.length > 1
        ? ['Each levelized cost carries the whole cost of the plant, so they must not be added.']
        : []),
      ...(this.#levelized.length > 0 && this.#terms.value!.taxRate
        ? [
            'The annual and levelized costs are net of the tax that they save. To compare one with a price, divide it by 1 - tax_rate.',
          ]
        : []),
      ...(savings && paybackYears(savings) !== undefined && sum(savings) < -1
        ? [
            'It pays back, but later outlays leave it at a loss. Judge it by its NPV, and not by its payback or IRR.',
          ]
        : []),
      ...(savings
        ? []
        : [`${lacking}, so there is no NPV. Mark what serves the loads today with existing: true.`]),
    ];
  }
}
