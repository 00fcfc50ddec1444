/** A finding that puts a result in doubt. Unlike a plain warning it has an id, and it is kept with the results. */
export interface Check {
  /** Such as `key-ignored`. */
  readonly id: string;
  /** What is wrong, the amount at stake and the remedy. */
  readonly message: string;
  /** The parts of the model that it is about, by the names of their top groups. */
  readonly technologies: readonly string[];
}

/** A check as a component states it. Without `technologies` it is about the component's own. */
export type OwnCheck = Omit<Check, 'technologies'> & Partial<Pick<Check, 'technologies'>>;

/** A component's check as the whole model sees it. */
export function placedCheck({ id, message, technologies }: OwnCheck, path: string): Check {
  return { id, message: `${path}: ${message}`, technologies: technologies ?? [path.split('.')[0]] };
}

/** An amount below this share of what it is measured against raises no check. */
export const MATERIAL = 0.001;
