import { field, type Config } from '#core';
import { technologyTermsSchema } from '#finance';

const parameters = field.map('Parameters', field.unchecked('A parameter'), { optional: true });

/** The keys that choose a model: a built-in name, or a class in the user's own file. */
const modelChoice = field.object(
  'A model',
  {
    model: field.text('The name of the model'),
    model_class_name: field.text('For your own model: the class that its file exports', { optional: true }),
    model_location: field.text('For your own model: its .ts or .js file', { optional: true }),
    config: field.described('More parameters of this model', parameters),
  },
  { optional: true },
);

const technologySchema = field.object(
  'A technology',
  {
    performance_model: field.described('What it produces', modelChoice),
    cost_model: field.described('What it costs', modelChoice),
    control_strategy: field.described('How it is operated', modelChoice),
    dispatch_rule_set: field.described('Its part in optimized dispatch', modelChoice),
    finance_model: field.described('Its own finance model', modelChoice),
    storage_output: field.choice(
      'For a store: whether its output is its net flow, as in H2Integrate 0.10, or all that reaches the demand, as in 0.7. Default: as its models, keys and wiring show',
      ['net_flow', 'delivered'],
      { optional: true },
    ),
    model_inputs: field.object(
      'The parameters of its models',
      {
        shared_parameters: field.described('Given to each model that has the key', parameters),
        performance_parameters: field.described('For the performance model', parameters),
        cost_parameters: field.described('For the cost model', parameters),
        control_parameters: field.described('For the control strategy', parameters),
        dispatch_rule_parameters: field.described('For the dispatch rule set', parameters),
        finance_parameters: field.described('For its own finance model', parameters),
        financial_parameters: technologyTermsSchema,
      },
      {
        default: {},
        ignored: ['capital_items'],
      },
    ),
  },
  { ignored: ['resource', 'description'] },
);

export const technologyConfigSchema = field.object(
  'The technologies of a plant',
  {
    name: field.text('A name for this file', { optional: true }),
    description: field.text('What it describes', { optional: true }),
    technologies: field.map('The technologies, by names of your choice', technologySchema),
  },
  { ignored: ['general'] },
);

export type TechnologyEntry = Config<typeof technologySchema>;
