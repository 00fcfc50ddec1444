// Finds what ages in a plant, and how healthy each such part is in each year of the plant's life.
import { assetsOf, type TechnologyModel } from '#converters';
import { meanOf, readDeclared, valueOfPort, type AssetDeclaration } from '#converters/assets';
import type { Technology } from '../assembly/technology.js';

type AgeingAsset = Extract<AssetDeclaration, { kind: 'source' | 'converter' | 'store' }>;

export interface AgeingPart {
  readonly model: TechnologyModel;
  readonly asset: AgeingAsset;
  /** Whether finance pays for a new one at the start of a year, counted from 0. */
  isRenewed(year: number): boolean;
}

function ages(asset: AssetDeclaration): asset is AgeingAsset {
  return ['source', 'converter', 'store'].includes(asset.kind) && (asset as AgeingAsset).ageing !== undefined;
}

function renewals({ config }: Technology): AgeingPart['isRenewed'] {
  const { refurbishment_period_years: period, refurb = [] } =
    config.model_inputs.financial_parameters?.capital_items ?? {};
  return (year) => (period === undefined ? refurb[year] > 0 : year % period === 0);
}

/** Only a store is taken to be new after finance's replacement. For an array that is usually its inverters. */
export function ageingPartsOf(technology: Technology): AgeingPart[] {
  return technology.models.flatMap((model) =>
    assetsOf(model, technology)
      .filter(ages)
      .map((asset) => ({
        model,
        asset,
        isRenewed: asset.kind === 'store' ? renewals(technology) : () => false,
      })),
  );
}

/** What a part makes or holds in each year, as a share of the first year's. It reads the first year's run. */
export function healthByYear({ model, asset, isRenewed }: AgeingPart): number[] {
  const { byYear, curve, degradation = 0, life } = asset.ageing!;
  if (byYear) {
    const amounts = valueOfPort(byYear) as Readonly<Float64Array>;
    return Array.from(amounts, (amount) => (amounts[0] > 0 ? amount / amounts[0] : 1));
  }
  const lasts = life === undefined ? Infinity : Math.round(meanOf(readDeclared(life, 'year')));
  const unitAges = [0];
  for (let year = 1; year < model.context.plantLife; year++) {
    const age = unitAges[year - 1] + 1;
    unitAges.push(isRenewed(year) || age >= lasts ? 0 : age);
  }
  const byAge = curve?.(Math.max(...unitAges) + 1);
  if (byAge) return unitAges.map((age) => byAge[age]);
  const kept = 1 - meanOf(readDeclared(degradation, 'unitless'));
  return unitAges.map((age) => kept ** age);
}
