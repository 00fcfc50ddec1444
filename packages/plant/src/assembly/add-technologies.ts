import type { ModelContext, ModelKind, TechnologyModel } from '#converters';
import { Group, InputError, located } from '#core';
import { createModel, type ModelClass } from '../registry/model-class.js';
import type { TechnologyEntry } from '../study/technology-schema.js';
import type { Assembly } from './assembly.js';
import type { Interconnections } from './interconnections.js';
import { checkSharedParameters, gatherParameters } from './model-parameters.js';
import { SLOTS, type Slot } from './slots.js';
import { Technology } from './technology.js';

const CHOICE_KEYS = { name: 'model', className: 'model_class_name', location: 'model_location' };

/** The technology's classes, each with the slots that it fills. */
async function chooseClasses(
  assembly: Assembly,
  name: string,
  entry: TechnologyEntry,
): Promise<Map<ModelClass, Slot[]>> {
  const classes = new Map<ModelClass, Slot[]>();
  for (const slot of SLOTS) {
    const choice = entry[slot.choice];
    if (choice) {
      const model = await assembly.registry.resolve(choice, CHOICE_KEYS, slot.kind);
      classes.set(model, [...(classes.get(model) ?? []), slot]);
    }
  }
  for (const slot of SLOTS.filter(({ choice }) => !entry[choice])) {
    const combined = [...classes].find(([model]) => model.kinds.includes(slot.kind));
    if (combined) combined[1].push(slot);
    else if (Object.keys(entry.model_inputs[slot.section] ?? {}).length > 0) {
      const fault = `${name}.${slot.section} has no effect without a ${slot.choice}.`;
      const message = located(entry.model_inputs, slot.section, fault);
      assembly.problem.raiseCheck({ id: 'key-ignored', message, technologies: [name] });
    }
  }
  if (classes.size === 0)
    throw new InputError(
      located(entry, undefined, `'${name}' names no model. Give it a performance_model or a cost_model.`),
    );
  return classes;
}

async function createTechnology(
  assembly: Assembly,
  entry: TechnologyEntry,
  context: ModelContext,
): Promise<Technology> {
  const { name } = context;
  const classes = await chooseClasses(assembly, name, entry);
  const shared = entry.model_inputs.shared_parameters ?? {};
  await assembly.attempt(() =>
    checkSharedParameters(
      shared,
      [...classes.keys()].map(({ schema }) => schema),
      name,
    ),
  );
  const models = new Map<ModelKind, TechnologyModel>();
  for (const [Model, slots] of classes) {
    const sections = slots.flatMap((slot) =>
      [entry.model_inputs[slot.section] ?? [], entry[slot.choice]?.config ?? []].flat(),
    );
    await assembly.attempt(() => {
      const config = gatherParameters(Model.schema, sections, shared, entry);
      const model = createModel(Model, config, { ...context, label: name }) as TechnologyModel;
      for (const { kind } of slots) models.set(kind, model);
    });
  }
  return new Technology(name, entry, models);
}

/** A technology's models share their variable names, which connects them to each other. */
function addGroups({ groups, problem: { model } }: Assembly, technology: Technology): void {
  for (const part of technology.models) {
    const name = technology.name + part.groupSuffix;
    const group = groups.get(name) ?? model.addSubsystem(name, new Group());
    groups.set(name, group);
    const [[kind]] = [...technology.slots].filter(([, filler]) => filler === part);
    group.addSubsystem(kind, part, { promotes: ['*'] });
  }
}

/** Creates every technology's models and adds them to the problem. */
export async function addTechnologies(
  assembly: Assembly,
  { streams, direct }: Interconnections,
  technologies: Readonly<Record<string, TechnologyEntry>>,
): Promise<void> {
  for (const [name, entry] of Object.entries(technologies)) {
    await assembly.attempt(async () => {
      if (!/^[^.*?]+$/.test(name) || Object.hasOwn(assembly.study.config.plant_config.sites, name)) {
        throw new InputError(
          located(
            technologies,
            name,
            `'${name}' cannot name a technology: it must differ from the sites' names, and have no '.', '*' or '?'.`,
          ),
        );
      }
      const inflows = streams.filter(({ destination }) => destination === name);
      const outflows = streams.filter(({ source }) => source === name);
      const technology = await createTechnology(assembly, entry, {
        ...assembly.context,
        name,
        inflows,
        outflows,
        isDispatched:
          assembly.study.config.plant_config.system_level_control !== undefined && !entry.control_strategy,
        namedInputs: direct.filter(({ destination }) => destination === name).map(({ input }) => input),
      });
      addGroups(assembly, technology);
      assembly.technologies.set(name, technology);
    });
  }
}
