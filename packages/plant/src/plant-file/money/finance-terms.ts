import { TechnologyModel } from '#converters';
import { formatPercent, portsOf, type Output, type OwnCheck, type ScalarInput } from '#core';
import { SHARE, YEARLY_RATE, YEARS } from '#data/quantities';
import { MACRS_PERIODS, type Depreciation, type LifeCycleTerms } from '#finance/life-cycle';
import { financeField } from '../../study/plant-file-schema.js';
import { KeyReader } from '../keys/key-reader.js';

const BELOW_ALL = { ...SHARE, most: 0.99 };
/** By input. A rate above zero and up to this is likelier a fraction with a percent sign, as in 0.08% for 8%. */
const SLIPPED: Readonly<Record<string, number>> = {
  discount_rate: 0.0025,
  debt_rate: 0.002,
  inflation: 0.0009,
  tax_rate: 0.006,
  debt_share: 0.01,
};
/** No investor asks for a real return that is further below zero than this. */
const MOST_INFLATION_OVER = 0.03;

/** A plant file's `finance`. Its rates are inputs, and its output `terms` holds them all. */
export class FinanceTerms extends TechnologyModel<typeof financeField> {
  static override readonly schema = financeField;

  readonly keys = new KeyReader('finance', this.config, {}, this.rejectIn(), this.portMaker());
  readonly #discountRate = this.#rate(['discount_rate'], YEARLY_RATE, 'The discount rate');
  readonly #inflation = this.#rate(
    ['inflation'],
    { ...YEARLY_RATE, least: -0.1 },
    'The yearly rise of prices',
  );
  readonly #taxRate = this.#rate(['tax_rate'], BELOW_ALL, 'The rate of income tax');
  readonly #depreciation = this.#readDepreciation();
  readonly #debt = this.config.debt && {
    share: this.#rate(['debt', 'share'], BELOW_ALL, 'The share of the capital that is borrowed'),
    rate: this.#rate(['debt', 'rate'], YEARLY_RATE, 'The interest on it'),
    years: this.#readTerm(),
  };
  readonly #terms: Output<LifeCycleTerms> = this.addDiscreteOutput('terms', {
    value: this.#read(),
    description: 'How money is counted',
  });

  compute(): void {
    this.keys.checkInputs();
    this.#terms.value = this.#read();
  }

  override findChecks(): OwnCheck[] {
    const faults = (portsOf(this) as readonly ScalarInput[])
      .filter(({ name, value }) => name in SLIPPED && value > 0 && value <= SLIPPED[name])
      .map(
        ({ name, value }) =>
          `${name} is ${formatPercent(value)}. If you mean ${formatPercent(100 * value)}, write that.`,
      );
    const [inflation, discount] = [this.#inflation.value, this.#discountRate.value];
    if (discount > 0 && inflation > discount + MOST_INFLATION_OVER)
      faults.push(
        `inflation is ${formatPercent(inflation)}, far above the discount_rate of ${formatPercent(discount)}, which must include it.`,
      );
    return faults.map((message) => ({ id: 'implausible', message, technologies: [] }));
  }

  #read(): LifeCycleTerms {
    const debt = this.#debt;
    return {
      life: this.context.plantLife,
      discountRate: this.#discountRate.value,
      inflation: this.#inflation.value,
      taxRate: this.#taxRate.value,
      depreciation: this.#depreciation,
      debt: debt && { share: debt.share.value, rate: debt.rate.value, years: debt.years },
    };
  }

  #rate(path: readonly string[], kind: typeof SHARE, description: string): ScalarInput {
    const { keys } = this;
    return keys.port(
      path.join('_'),
      kind,
      description,
      keys.get(...path) === undefined ? 0 : keys.any(path, [kind]).value,
    );
  }

  #readTerm(): number {
    const { plantLife } = this.context;
    const term = this.config.debt?.term;
    if (term === undefined) return plantLife;
    const { value } = this.keys.any(['debt', 'term'], [{ ...YEARS, most: plantLife }]);
    if (!Number.isInteger(value)) this.keys.fault(['debt', 'term'], `is '${term}', but must be whole years.`);
    return value;
  }

  #readDepreciation(): Depreciation {
    const { keys, config, context } = this;
    const usual: Depreciation = { method: 'Straight line', years: context.plantLife };
    if (config.tax_rate === undefined) keys.forbid(['depreciation'], 'without a tax_rate.');
    else if (config.depreciation === undefined)
      keys.useDefault('depreciation', `straight line ${usual.years} years`, "The plant's life");
    if (config.depreciation === undefined) return usual;
    const [, macrs, years] =
      /^(?:(macrs)|straight[ _-]line),? *([1-9]\d?)(?: *years?)?$/i.exec(config.depreciation) ?? [];
    if (years && (!macrs || MACRS_PERIODS.some((period) => period === Number(years))))
      return { method: macrs ? 'MACRS' : 'Straight line', years: Number(years) };
    keys.fault(
      'depreciation',
      `is '${config.depreciation}', but must be such as 'straight line 20 years' or 'MACRS 5 years'. MACRS has ${MACRS_PERIODS.join(', ')} years.`,
    );
    return usual;
  }
}
