import { InputError } from '../errors.js';
import { host as currentHost } from '../host/current-host.js';
import { join, pathOfUrl } from '../host/paths.js';
import { suggest } from '../support/suggest.js';
import type { ModuleExport, Task, TaskHost, TaskRunner, TaskStarter } from '../host/executor.js';

/** @param root The folder that holds copies of another machine's files, under their full paths. */
export function taskHost(root?: string): TaskHost {
  // Windows's C:\data, or c:/data, becomes ROOT/C/data.
  const below = (path: string): string =>
    path
      .replaceAll('\\', '/')
      .replace(/^\/?([a-z]):/i, (_, drive: string) => drive.toUpperCase())
      .replaceAll(':', '');
  return { localPath: (path) => (root ? join(root, below(path)) : path) };
}

export async function importFunction<F>(source: ModuleExport, host: TaskHost): Promise<F> {
  const here = currentHost();
  const exported = await (here.importTask?.(source.module, host) ??
    here.importModule(pathOfUrl(source.module)));
  if (typeof exported[source.export] === 'function') return exported[source.export] as F;
  throw new InputError(
    `${source.module} exports no function '${source.export}'. ${suggest(source.export, Object.keys(exported))}`,
  );
}

export async function startTask<Context, Item, Result>(
  task: Task<Context, Item, Result>,
  host: TaskHost,
): Promise<TaskRunner<Item, Result>> {
  const start = task.start ?? (await importFunction<TaskStarter<Context, Item, Result>>(task, host));
  return start(task.context, host);
}
