/** A file of results, for the caller to write or to offer as a download. */
export interface OutputFile {
  /** Its path in the output folder, with `/` between folders. */
  readonly name: string;
  /** A long text comes in parts. With none, this run has no such file. */
  readonly content?: string | Iterable<string>;
}
