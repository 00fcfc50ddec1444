import { cloneConfig, type ConfigSchema, type OwnCheck } from '#core';

interface Corrigible {
  readonly schema: ConfigSchema;
  readonly corrections: Readonly<Record<string, unknown>>;
}

/** A config with the switches of its model's habits on, except those that it sets itself. */
export function withCorrections<C>(config: C, { schema, corrections }: Corrigible): C {
  const corrected = cloneConfig(config ?? {}) as Record<string, unknown>;
  for (const [key, value] of Object.entries(corrections))
    if (key in schema.properties) corrected[key] ??= value;
  return corrected as C;
}

/** A check that says what a habit of H2Integrate did to this result, and which setting turns it off. */
export function habit(effect: string, setting?: string): OwnCheck {
  return {
    id: 'habit',
    message: `${effect}. ${setting ? `Set ${setting}, or run` : 'Run'} with --corrected.`,
  };
}

/** Checks that take some work. They are found when first asked for, and a sweep's later cases reuse them. */
export function foundOnce(find: () => OwnCheck[]): () => OwnCheck[] {
  let checks: OwnCheck[] | undefined;
  return () => (checks ??= find());
}
