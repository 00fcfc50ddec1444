import { field, type Config } from '#core';

const optional = { optional: true } as const;
const numbers = field.list('One for each element', field.number('A number'));
const bound = field.anyOf('A bound', [field.number('A number'), numbers], optional);
const flag = field.boolean('Whether it is used', { default: false });
const seed = field.integer('Seed of the random numbers (0 if left out)', {
  ...optional,
  minimum: 0,
  maximum: 2 ** 32 - 1,
});

const scaling = {
  ref: field.number('The value that the optimizer sees as 1', optional),
  ref0: field.number('The value that the optimizer sees as 0', optional),
  scaler: field.number('A factor on what the optimizer sees, in place of ref', optional),
  adder: field.number('An offset on what the optimizer sees, in place of ref0', optional),
};

const bounded = {
  flag: field.boolean('Whether it is used'),
  lower: field.described('The least value', bound),
  upper: field.described('The greatest value', bound),
  units: field.text("The units of these numbers (the variable's own if left out)", optional),
  indices: field.list('The elements of an array that are meant', field.integer('A place from 0'), optional),
  ...scaling,
};

const designVariable = field.object(
  'An input or a config value to vary',
  {
    ...bounded,
    integer: field.boolean('Take whole numbers only (as the model declares if left out)', optional),
    fill: field.boolean('Give all elements one value (true for a series if left out)', optional),
    values: field.list(
      'The only values to take, for a sweep or GA',
      field.anyOf('A value', [field.number('A number'), field.text('Text'), field.boolean('A switch')]),
      { ...optional, minItems: 1 },
    ),
  },
  { ignored: ['flat_indices', 'parallel_deriv_color', 'cache_linear_solution'] },
);

const constraint = field.object(
  'A limit on a variable',
  { ...bounded, equals: field.described('The value that it must have', bound) },
  { ignored: ['flat_indices', 'linear', 'alias', 'parallel_deriv_color', 'cache_linear_solution'] },
);

const optimization = field.object(
  'An optimizer',
  {
    flag,
    solver: field.text('COBYLA, SLSQP, Nelder-Mead or GA', { default: 'COBYLA' }),
    tol: field.number('The last step, in scaled units', { default: 1e-5, exclusiveMinimum: 0 }),
    max_iter: field.integer('The most evaluations (for SLSQP, gradients) in one run of the solver', {
      default: 100,
      minimum: 1,
    }),
    max_evaluations: field.integer(
      'The most evaluations in all (if left out, five runs, or one when max_iter is below 100)',
      { ...optional, minimum: 1 },
    ),
    rhobeg: field.number('The first step, in scaled units (a tenth of each range if left out)', {
      ...optional,
      exclusiveMinimum: 0,
    }),
    catol: field.number(
      'The violation that is accepted if no case is feasible (if left out, 2e-4 of its size)',
      {
        ...optional,
        minimum: 0,
      },
    ),
    search: field.choice(
      'plain runs the solver once, thorough also searches each range, and auto (the default) does so unless the model proves smooth',
      ['auto', 'plain', 'thorough'],
      optional,
    ),
    autoscaler: field.choice(
      'With bounds, steps are shares of each range',
      ['bounds', 'none', 'default'],
      optional,
    ),
    step_size: field.number("SLSQP's finite-difference step", { ...optional, exclusiveMinimum: 0 }),
    form: field.choice('The side of that step', ['forward', 'backward', 'central', 'None'], optional),
    step_calc: field.choice(
      'Whether that step is absolute or relative',
      ['abs', 'rel', 'rel_avg', 'rel_element', 'rel_legacy', 'None'],
      optional,
    ),
    pop_size: field.integer("The GA's population (0 chooses one)", {
      default: 0,
      minimum: 0,
      maximum: 100_000,
    }),
    max_gen: field.integer("The GA's most generations", { default: 100, minimum: 0 }),
    Pc: field.number("The GA's chance of crossover", { default: 0.9, minimum: 0, maximum: 1 }),
    Pm: field.number("The GA's chance of mutating each value", { ...optional, minimum: 0, maximum: 1 }),
    seed,
  },
  {
    optional: true,
    ignored: [
      'debug_print disp adaptive run_parallel procs_per_model',
      // The bit coding and penalties of OpenMDAO's GA.
      'bits gray cross_bits elitism penalty_exponent penalty_parameter compute_pareto multi_obj_exponent multi_obj_weights',
      // These act only on pyOptSparse's solvers.
      'gradient_method max_major_iter max_minor_iter time_limit verify_level hist_file_name hotstart_file warmstart_file',
      'PopSize maxGen pCross_real pMut_real eta_c eta_m pCross_bin pMut_bin PrintOut xinit',
    ].flatMap((keys) => keys.split(' ')),
  },
);

const levelCount = field.integer('A count', { minimum: 1 });

const sweep = field.object(
  'A sweep',
  {
    flag,
    generator: field.text(
      'uniform, fullfact, latinhypercube, plackettburman, boxbehnken or csvgen',
      optional,
    ),
    num_samples: field.integer('The cases of uniform and latinhypercube', { ...optional, minimum: 1 }),
    seed,
    levels: field.anyOf(
      'The levels of fullfact (2 if left out)',
      [levelCount, field.map('By design variable', levelCount)],
      optional,
    ),
    criterion: field.text('For latinhypercube: center, maximin, centermaximin or correlation', optional),
    filename: field.text("csvgen's table, with a column for each design variable", optional),
  },
  { optional: true, ignored: ['debug_print', 'run_parallel'] },
);

const globs = field.text('A name, in which * is any text');

const recorder = field.object(
  'Further variables to record with each case',
  {
    flag,
    file: field.text('The name of the table, which is written as CSV under --out', { default: 'cases.csv' }),
    overwrite_recorder: field.boolean('Replace an earlier table rather than number the new one', {
      default: false,
    }),
    includes: field.list('The variables to record', globs, { default: ['*'] }),
    excludes: field.list('The variables to leave out', globs, { default: [] }),
    record_inputs: field.boolean('Match inputs too', { default: false }),
    record_outputs: field.boolean('Match outputs', { default: true }),
  },
  {
    optional: true,
    ignored: [
      'recorder_attachment options_excludes record_residuals record_derivative',
      'record_desvars record_objectives record_constraints',
    ].flatMap((keys) => keys.split(' ')),
  },
);

export const driverConfigSchema = field.object(
  'How the plant is run',
  {
    driver: field.object(
      'Without one the plant runs once',
      { optimization, design_of_experiments: sweep },
      optional,
    ),
    design_variables: field.map(
      'By technology, site or config path',
      field.map('By name', designVariable),
      optional,
    ),
    constraints: field.map('By technology or finance subgroup', field.map('By name', constraint), optional),
    objective: field.object(
      'What to minimize',
      {
        name: field.text("An output's full name"),
        units: field.text("The units to record it in (the variable's own if left out)", optional),
        index: field.integer('The element of an array to use', optional),
        maximize: field.boolean('Seek the greatest value. A negative ref does the same', optional),
        ...scaling,
      },
      optional,
    ),
    recorder,
  },
  { default: {}, ignored: ['name', 'description', 'general'] },
);

export type OptimizationConfig = Config<typeof optimization>;
export type SweepConfig = Config<typeof sweep>;
export type DesignVariableConfig = Config<typeof designVariable>;
