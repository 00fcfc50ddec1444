export type Warn = (message: string) => void;

/** @deprecated Internal. Use `BaselineOptions` or `EvaluationOptions`. */
export interface WarningOptions {
  /** Receives each warning. Default: it is printed to standard error. */
  readonly onWarning?: (message: string) => void;
}

export function warnerOf({ onWarning }: WarningOptions): Warn {
  return onWarning ?? ((message) => console.warn(`warning: ${message}`));
}
