import { FileFinder, TimeGrid, type Site } from '#data';

/** A commodity carried from one technology to another. */
export interface Stream {
  readonly source: string;
  readonly destination: string;
  readonly commodity: string;
}

export interface DownloadOptions {
  /** A mirror to ask in place of the public services, such as `https://weather.example`. */
  readonly baseUrl?: string;
}

/** What a model knows of the plant around it. */
export interface ModelContext {
  /** The technology's name. Default: `technology`. */
  readonly name: string;
  /** What messages call the model's config. Default: the name of its class. */
  readonly label?: string;
  /** Default: 8,760 hourly steps in UTC. */
  readonly time: TimeGrid;
  /** In years. Default: 30. */
  readonly plantLife: number;
  /** Default: paths are relative to the working folder. */
  readonly files: FileFinder;
  /** The folder for whatever the model writes. Without one it writes nothing. */
  readonly outputDir?: string;
  /** Lets a resource download weather that it cannot find. Without it nothing uses the network. */
  readonly download?: DownloadOptions;
  /** A resource's own site. For a technology, the plant's: the one named `site`, or else the first. */
  readonly site?: Site;
  /** The name of that site, whose variables `latitude` and `longitude` a driver can move. */
  readonly siteName?: string;
  /** The dollar year of the plant's finances. */
  readonly targetDollarYear?: number;
  /** The price at which technologies sell spare electricity, in USD/kWh. */
  readonly ppaPrice?: number;
  /** Whether H2Integrate's doubtful habits are off, as with `conventions: corrected`. Default: they are kept. */
  readonly corrected?: boolean;
  /** The streams into this technology, in the order of the plant config. Default: none. */
  readonly inflows: readonly Stream[];
  /** The streams out of it. Default: none. */
  readonly outflows: readonly Stream[];
  /** @internal Whether a controller of the whole plant may tell it how much to make. */
  readonly isDispatched?: boolean;
  /** @internal The inputs of this technology that the plant config connects by name. */
  readonly namedInputs?: readonly string[];
}

export function withContextDefaults(given: Partial<ModelContext>): ModelContext {
  return {
    ...given,
    name: given.name ?? 'technology',
    time: given.time ?? new TimeGrid(),
    plantLife: given.plantLife ?? 30,
    files: given.files?.branch() ?? new FileFinder(),
    inflows: given.inflows ?? [],
    outflows: given.outflows ?? [],
  };
}
