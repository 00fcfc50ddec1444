// What passes between the command, the page and the page's worker. It is all plain data.
import type { Report } from '../page/document.js';

export type ControlGroup = 'Sizes' | 'Prices' | 'Costs' | 'Finance' | 'Other values';

/** A value's place in the study's YAML. */
export interface Place {
  /** A file's path, or the place among the `--config` flags of the one that holds the YAML. */
  readonly source: string | number;
  readonly keys: readonly (string | number)[];
}

/** A number that the reader can change. */
export interface Control {
  /** Its dotted path in the study. */
  readonly id: string;
  readonly group: ControlGroup;
  readonly label: string;
  /** As the study writes it, such as `500 kW`. It is `optimize` for a size that is left open. */
  readonly written: string;
  /** Those of a bare number, as in `kW`. With `%` the study holds a fraction, and the reader sees a percentage. */
  readonly impliedUnits?: string;
  /** What the model says of the key. */
  readonly meaning?: string;
  /** The input that `--set` gives. Its value then goes by that flag, since its key would be overruled. */
  readonly setting?: string;
  /** Absent for a design variable or a setting that no key of the study gives. */
  readonly place?: Place;
  /** The design variable that it stands for. */
  readonly variable?: string;
  /** Whether a plant file's sizer can choose it. */
  readonly isChoosable?: boolean;
}

/** Where the reader can put a file of their own. */
export interface FileSlot {
  readonly id: string;
  readonly label: string;
  /** A `resource` is the weather of an H2Integrate study, and its place is that of its parameters. */
  readonly kind: 'series' | 'weather' | 'resource';
  /** What the study has there, in a few words. */
  readonly written: string;
  readonly place: Place;
}

export interface DroppedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly column?: string;
  readonly units?: string;
}

/** All that differs from the study as it was written. The page keeps it, so its worker can be ended at any time. */
export interface Design {
  /** By the control's id. */
  readonly values: Readonly<Record<string, string>>;
  /** By the slot's id. */
  readonly files: Readonly<Record<string, DroppedFile>>;
  /** The controls that are set as by `--set`, since their key cannot hold the optimizer's value. */
  readonly asInputs: readonly string[];
  /** If given, sizes are chosen: these of a plant file, or the design variables of an optimizer. */
  readonly choose?: readonly string[];
}

/** A design that has run. */
export interface Outcome {
  /** Its values include the sizes that were chosen. */
  readonly design: Design;
  readonly report: Report;
}

/** A user's module as CommonJS, with the path or the entry of Plantwright that each of its imports means. */
export interface PackedModule {
  readonly code: string;
  readonly imports: Readonly<Record<string, string>>;
}

/** A study with all that it reads. @typeParam Bytes How a file's content is held. */
export interface PackedStudy<Bytes = Uint8Array> {
  readonly file: string;
  /** As the command was given them. */
  readonly flags: {
    readonly library: readonly string[];
    readonly config: readonly string[];
    readonly set: readonly string[];
    readonly corrected: boolean;
  };
  readonly files: Readonly<Record<string, Bytes>>;
  readonly modules: Readonly<Record<string, PackedModule>>;
  /** The WebAssembly of HiGHS. */
  readonly solver: Bytes;
}

/** What the reader can change in a study. */
export interface Survey {
  readonly controls: readonly Control[];
  readonly slots: readonly FileSlot[];
  /** Whether sizes can be chosen again. */
  readonly canChoose: boolean;
}

/** What the page holds. Its bytes are gzipped, and then in base64. */
export interface LiveData {
  readonly engine: string;
  readonly study: PackedStudy<string>;
  readonly survey: Survey;
  readonly first: Outcome;
}

export type Download = 'study' | 'results';

export type Request =
  | { readonly kind: 'open'; readonly study: PackedStudy; readonly survey: Survey }
  | { readonly kind: 'run' | Download; readonly design: Design }
  | { readonly kind: 'stop' };

/** Each run or download ends with one reply that is not `progress`. */
export type Reply =
  | { readonly kind: 'progress'; readonly text: string }
  | { readonly kind: 'outcome'; readonly outcome: Outcome }
  | { readonly kind: 'archive'; readonly bytes: Uint8Array }
  | { readonly kind: 'fault'; readonly message: string };
