import type { ModelContext } from '#converters';
import { faultsOf, InputError, located, SetupError, suggest, type Group, type Problem } from '#core';
import type { ModelRegistry } from '../registry/registry.js';
import type { Study } from '../study/study.js';
import type { Technology } from './technology.js';

/** What the stages that build a plant share. */
export class Assembly {
  readonly technologies = new Map<string, Technology>();
  /** The group of each technology, by its name. */
  readonly groups = new Map<string, Group>();
  /** The technologies that system-level control never runs. What they deliver has no price. */
  readonly idle = new Set<string>();
  /** What to do once a run has ended, such as writing files that every evaluation would be slowed by. */
  readonly afterRun: (() => void)[] = [];
  private readonly faults = new Set<string>();

  /** @param context The part of a model's context that is the same across the plant. */
  constructor(
    readonly study: Study,
    readonly problem: Problem,
    readonly registry: ModelRegistry,
    readonly context: Omit<ModelContext, 'name' | 'inflows' | 'outflows'>,
  ) {}

  /** The technology that `holder[key]` names. An unknown name is an error with that place. */
  technology(name: string, holder: object, key: string | number): Technology {
    const technology = this.technologies.get(name);
    if (technology) return technology;
    throw new InputError(
      located(holder, key, `there is no technology '${name}'. ${suggest(name, this.technologies.keys())}`),
    );
  }

  /** Runs one piece of a stage and keeps its input errors, so that the user sees them all at once. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      for (const fault of faultsOf(error)) this.faults.add(fault);
      return undefined;
    }
  }

  /** Throws the faults kept so far. Later stages would only trip over them. */
  stopOnFaults(): void {
    if (this.faults.size > 0) throw new SetupError([...this.faults]);
  }
}
