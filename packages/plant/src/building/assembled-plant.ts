import type { DownloadOptions, LinkedTechnology, TimeGrid } from '#converters';
import type { Problem } from '#core';
import type { ModelClass } from '../registry/model-class.js';
import type { Frontier } from '../resiliency/outage-findings.js';
import type { PlantOutages } from '../resiliency/plant-outages.js';
import type { SizingRunOptions } from '../study/sizing-run.js';
import type { Study } from '../study/study.js';
import type { PlantYears } from '../years/plant-years.js';

export interface BuildOptions {
  /** Your own model classes, by the names that the study gives them. They win over built-in ones. */
  readonly models?: Readonly<Record<string, ModelClass>>;
  /** The folder for caches and other files that models write. Default: nothing is written. */
  readonly outputDir?: string;
  /** With `{}`, weather that is not found is downloaded into `outputDir`. Default: the network is not used. */
  readonly download?: DownloadOptions;
  /** Whether the study may load code from the files that it names, as by `model_location`. Default: true. */
  readonly allowCode?: boolean;
  /**
   * Called with the path of each such file, and of each that it imports by a relative path, before any of them runs.
   * @internal
   */
  readonly onCode?: (path: string) => void;
  /** Called once for each distinct warning. Default: print it to standard error. */
  readonly onWarning?: (message: string) => void;
  /** Do not give checks as warnings too, for a caller that shows them itself. Default: false. */
  readonly quietChecks?: boolean;
}

/** A study's problem, set up, with what was learned in building it. Drivers work on this. */
export interface AssembledPlant {
  readonly study: Study;
  readonly problem: Problem;
  readonly time: TimeGrid;
  readonly technologies: ReadonlyMap<string, LinkedTechnology>;
  readonly options: BuildOptions;
  /** For each store of an H2Integrate study: which way it was read, and why. */
  readonly readings?: readonly string[];
  readonly outages: PlantOutages | undefined;
  /** For a plant file with sizes to choose: runs the model once, in turns. */
  readonly sizer?: {
    runModel(
      problem: Problem,
      options: SizingRunOptions & { readonly frontier?: boolean },
    ): Promise<Frontier | undefined>;
  };
  /** For a corrected plant that ages: what runs its later years. */
  readonly years?: PlantYears;
  /** What to do once a run has ended, such as writing the files that models keep. */
  readonly afterRun: readonly (() => void)[];
}
