import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Settings } from '../settings.js';

const RELEASES = {
  h07: ['h2integrate', '0.7'],
  h10: ['h2integrate', '0.10.0'],
  pypsa: ['pypsa', '1.4.0'],
  scipy: ['scipy', '1.17.1'],
  sdom: ['sdom', '0.2.9'],
} as const;

export type PeerName = keyof typeof RELEASES;

export interface Peer {
  readonly name: PeerName;
  readonly python: string;
  /** Its site-packages, where H2Integrate's wheel also puts its examples. */
  readonly packages: string;
  versionOf(distribution: string): string;
}

/** Gives nothing unless the peers were asked for. */
export type PeerFinder = (name: PeerName) => Peer | undefined;

function preparePeer(name: PeerName, folder: string): Peer {
  const [distribution, version] = RELEASES[name];
  const python = join(folder, 'bin/python');
  const ask = (code: string): string => execFileSync(python, ['-c', code], { encoding: 'utf8' }).trim();
  const versionOf = (wanted: string): string =>
    ask(`import importlib.metadata as m; print(*(d.version for d in m.distributions(name='${wanted}')))`);
  if (!existsSync(python)) execFileSync('python3', ['-m', 'venv', folder], { stdio: ['ignore', 2, 2] });
  if (versionOf(distribution) === '')
    execFileSync(python, ['-m', 'pip', 'install', `${distribution}==${version}`], {
      stdio: ['ignore', 2, 2],
    });
  const found = versionOf(distribution);
  if (found !== version) throw new Error(`${folder} has ${distribution} ${found}, but must have ${version}.`);
  return { name, python, packages: ask("import sysconfig; print(sysconfig.get_path('purelib'))"), versionOf };
}

/** Finds each peer's virtual environment when it is first needed, or makes it from PyPI. */
export function peerFinder({
  peers,
  environments = join(homedir(), '.cache/plantwright/peers'),
}: Settings): PeerFinder {
  const found: Partial<Record<PeerName, Peer>> = {};
  return (name) => (peers ? (found[name] ??= preparePeer(name, resolve(environments, name))) : undefined);
}
