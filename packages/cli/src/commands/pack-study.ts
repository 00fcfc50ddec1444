import { readFileSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { fileWatchers, type FileWatcher } from '#node';
import { packModule } from '#node/modules';
import { buildPlant, loadStudyWithFlags, parseSetting, type StudyFlags } from '#plant';
import type { PackedStudy } from '#report/live';

export interface PackFlags extends StudyFlags {
  readonly set?: readonly string[];
  readonly code?: boolean;
}

const isInside = (path: string, folder: string): boolean => !relative(folder, path).startsWith('..');

/**
 * How the page names a file. Paths start at the folder that holds them all, so that the page does not show whose
 * disk it came from. They stay whole if the study itself names that folder, as by an absolute path.
 * @param overrides The `--config` flags, which can name files too.
 */
function pathsInPage(
  paths: readonly string[],
  folders: readonly string[],
  overrides: readonly string[],
): (path: string) => string {
  let root = folders[0];
  while (![...paths, ...folders].every((path) => isInside(path, root)) && root !== dirname(root))
    root = dirname(root);
  const slashed = (path: string): string => path.replaceAll(sep, '/');
  const texts = paths
    .filter((path) => /\.(ya?ml|json)$/i.test(path))
    .map((path) => readFileSync(path, 'utf8'));
  const mentions = [root, slashed(root), `../${parse(root).base}/`];
  if ([...texts, ...overrides].some((text) => mentions.some((mention) => text.includes(mention))))
    return slashed;
  return (path) => `/${slashed(relative(root, path))}`;
}

/** Checks a study, and gathers every file that it reads. */
export async function packStudy(file: string, flags: PackFlags): Promise<Omit<PackedStudy, 'solver'>> {
  const [read, code] = [new Set<string>(), new Set<string>()];
  const watcher: FileWatcher = (path, use) => use === 'read' && read.add(resolve(path));
  const { config = [], set = [], corrected = false } = flags;
  const settings = set.map(parseSetting);
  const study = loadStudyWithFlags(file, flags);
  const plant = await buildPlant(study, {
    quietChecks: true,
    allowCode: flags.code,
    onCode: (path) => code.add(path),
  });
  for (const { name, value, units } of settings) plant.setVal(name, value, { units });
  // Models find their weather only when they are asked for it.
  fileWatchers.add(watcher);
  await plant.check().finally(() => fileWatchers.delete(watcher));
  const paths = [
    ...new Set([...study.files.used, ...code, ...[...read].filter((path) => !path.endsWith('highs.wasm'))]),
  ];
  const libraries = (flags.library ?? []).map((folder) => resolve(folder));
  const inPage = pathsInPage(paths, [dirname(resolve(file)), ...libraries], config);
  return {
    file: inPage(resolve(file)),
    flags: { library: libraries.map(inPage), config, set, corrected },
    files: Object.fromEntries(paths.map((path) => [inPage(path), readFileSync(path)])),
    modules: Object.fromEntries([...code].map((path) => [inPage(path), packModule(path, inPage)])),
  };
}
