import { basename, host, sha256 } from '../host/index.js';
import { BUILD } from '../version.js';
import { digestValue } from './digest-value.js';

type Digests = Readonly<Record<string, string>>;

/** Identifies all that results depend on. It is kept in parts, so that a message can say which one changed. */
export interface StudyDigest {
  /** Plantwright's release and build. */
  readonly build: string;
  /** By what a message calls each, such as `the config`. */
  readonly values: Digests;
  /** By name without the folder, so that a study can move. */
  readonly files: Digests;
}

/**
 * The one digest behind cached results, resumed sweeps, checkpoints and workers.
 * @example digestStudy({ 'the config': study.config }, study.files.used)
 */
export function digestStudy(
  values: Readonly<Record<string, unknown>>,
  paths: readonly string[] = [],
): StudyDigest {
  const files = new Map<string, string>();
  for (const path of paths) {
    const name = basename(path);
    // Files of one name in several folders are chained.
    files.set(name, sha256(files.get(name) ?? '', sha256(host().files.read(path))));
  }
  return {
    build: BUILD,
    values: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, digestValue(value)])),
    files: Object.fromEntries(files),
  };
}

/** Whether something read from a file is a digest. */
export function isStudyDigest(stored: unknown): stored is StudyDigest {
  const { build, values, files } = Object(stored) as Record<string, unknown>;
  return (
    typeof build === 'string' && [values, files].every((parts) => typeof parts === 'object' && parts !== null)
  );
}

/** The values and files that differ, or that only one digest has, as a message names them. */
export function changesBetween(then: StudyDigest, now: StudyDigest): string[] {
  const differing = (a: Digests, b: Digests): string[] =>
    Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
  return [
    ...differing(then.values, now.values),
    ...differing(then.files, now.files).map((name) => `the file ${name}`),
  ];
}
