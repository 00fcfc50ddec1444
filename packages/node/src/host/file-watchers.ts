/** Told before the library reads or writes a file in this thread. It may throw to forbid that. */
export type FileWatcher = (path: string, use: 'read' | 'write') => void;

export const fileWatchers = new Set<FileWatcher>();

export function announce(path: string, use: 'read' | 'write'): void {
  for (const watcher of fileWatchers) watcher(path, use);
}
