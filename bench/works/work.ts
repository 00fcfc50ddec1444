import type { Measurement } from '../measure.js';
import type { Peer, PeerFinder, PeerName } from '../peers/environments.js';
import type { Settings } from '../settings.js';

/** A line of the table. */
export interface Row {
  readonly label: string;
  /** Which of a measurement's times it shows. */
  readonly time: string;
  /** How many times as fast as the faster peer Plantwright must be. */
  readonly target?: number;
  readonly showMemory?: boolean;
  /** A time to compare with where no peer does the work, from the machine of docs/performance.md. */
  readonly recorded?: { readonly by: string; readonly seconds: number };
}

/** How the peers do a work. */
export interface PeerWork {
  /** The Python distribution that does it, and the environments to run that in. */
  readonly distribution: string;
  readonly environments: readonly PeerName[];
  /** How often each runs. Default: once. */
  readonly runs?: number;
  /** The relative difference allowed between answers. */
  readonly tolerance: number;
  run(peer: Peer, data: string): Measurement;
}

/** A job for Plantwright, and the same job for its peers if they can do it. */
export interface Work {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly peers?: PeerWork;
  data(settings: Settings, findPeer: PeerFinder): { folder: string } | { missing: string };
  runOurs(data: string): Measurement;
}
