import { field, InputError, originOf, type Reject } from '#core';
import type { FileFinder } from '#data';
import { nameKey, readTable } from '#data/tables';
import { ASPEN_CURVES, type CurveName, type SurfaceCurve } from './surface-curves.js';

/** H2Integrate's names for the files whose figures are built in. */
export const BUILT_IN_FILES = {
  curve_input_fn: 'aspen_results.csv',
  perf_coeff_fn: 'aspen_perf_coeffs.csv',
  cost_coeff_fn: 'aspen_cost_coeffs.csv',
} as const;

export const refitFields = {
  refit_coeffs: field.boolean(
    'With the built-in runs, true gives the built-in curves. Other runs cannot be fitted',
    { default: false },
  ),
  curve_input_fn: field.text('The process runs to fit', { default: BUILT_IN_FILES.curve_input_fn }),
};

const LABELS: Readonly<Record<CurveName, string>> = {
  hydrogen: 'H2 Flow Out [kg/hr/(kg/hr H2 in)]',
  purity: 'H2 Conc Out [% mol]',
  electricity: 'Electricity [kW/(kg/hr H2 in)]',
  water: 'Cooling Water [kt/h/(kg/hr H2 in)]',
  capital: 'Capex [USD/(kg/hr H2 in)]',
};

type Curves<N extends CurveName> = Readonly<Record<N, SurfaceCurve>>;
type CurveConfig = { readonly refit_coeffs: boolean } & {
  readonly [K in keyof typeof BUILT_IN_FILES]?: string;
};

/** Reads curves from a file in H2Integrate's layout, with a row for each. */
function readCurves<N extends CurveName>(path: string, names: readonly N[]): Curves<N> {
  const table = readTable(path, { header: ['fit_type'] });
  // The column of labels has no heading.
  const place = Math.max(
    0,
    table.headings.findIndex((_, column) => table.texts(column).some((text) => text.includes('['))),
  );
  const labels = table.texts(place).map(nameKey);
  const curves = names.map((name): [N, SurfaceCurve] => {
    const row = labels.indexOf(nameKey(LABELS[name]));
    if (row < 0) throw new InputError(`${path} has no row '${LABELS[name]}'.`);
    if (labels.lastIndexOf(labels[row]) !== row)
      table.fail(labels.lastIndexOf(labels[row]), place, `repeats '${LABELS[name]}'.`);
    const form = table.text(row, 'fit_type').toLowerCase();
    if (form !== 'double_exp' && form !== 'exp_power')
      return table.fail(row, 'fit_type', `is '${form.slice(0, 60)}', but must be double_exp or exp_power.`);
    const terms = ['a1', 'a2', 'a3', 'a4', 'a5'].map((column) => table.number(row, column));
    const scales = ['scale_x', 'scale_y', 'scale_z'].map((column) =>
      table.number(row, column, { minimum: 0 }),
    );
    return [name, { form, terms, scales }];
  });
  return Object.fromEntries(curves) as Curves<N>;
}

/** The curves in the file that `config[key]` names, or the built-in ones. */
export function configuredCurves<N extends CurveName>(
  config: CurveConfig,
  key: 'perf_coeff_fn' | 'cost_coeff_fn',
  names: readonly N[],
  files: FileFinder,
  reject: Reject,
): Curves<N> {
  const ownFile = (fileKey: keyof typeof BUILT_IN_FILES): string | undefined => {
    const [name = '', options] = [config[fileKey], { origin: originOf(config, fileKey) }];
    return name === BUILT_IN_FILES[fileKey] ? files.tryFind(name, options) : files.find(name, options);
  };
  if (config.refit_coeffs && ownFile('curve_input_fn'))
    reject(
      'refit_coeffs',
      `is true, but Plantwright does not fit curves to your own runs. Set it to false, and give the fitted curves as ${key}.`,
    );
  const path = config.refit_coeffs ? undefined : ownFile(key);
  return path ? readCurves(path, names) : ASPEN_CURVES;
}
