import { suggest } from './suggest.js';

export type Warn = (message: string) => void;

const plain = (key: string): string => key.replaceAll('_', '').toLowerCase();

/** The keys that one call takes. JavaScript checks none, so a slip would otherwise be dropped unseen. */
export class OptionNames {
  readonly #known: ReadonlySet<string>;

  /**
   * @param known The keys, with spaces between. Each may also be written as in Python: `src_indices`, `maxiter`.
   * @param synonyms OpenMDAO's other words for them.
   */
  constructor(
    known: string,
    private readonly synonyms: Readonly<Record<string, string>> = {},
  ) {
    this.#known = new Set(known.split(' '));
  }

  /**
   * The options under our own keys. Any other key is left out, with a warning.
   * @param call What the warning calls the function.
   * @param subject The name that was its first argument.
   */
  read<Options extends object>(options: Options, warn: Warn, call: string, subject?: string): Options {
    let isRegular = typeof options === 'object' && !Array.isArray(options);
    for (const key in options) isRegular &&= this.#known.has(key);
    return isRegular
      ? options
      : this.#respell(options, warn, subject === undefined ? call : `${call}('${subject}')`);
  }

  #respell<Options extends object>(options: Options, warn: Warn, call: string): Options {
    const read: Record<string, unknown> = {};
    if (typeof options !== 'object' || Array.isArray(options)) {
      warn(`${call} takes its options as an object, so ${JSON.stringify(options)} is ignored.`);
      return read as Options;
    }
    const known = [...this.#known];
    const given = options as Record<string, unknown>;
    for (const key of known) if (given[key] !== undefined) read[key] = given[key];
    for (const [key, value] of Object.entries(given)) {
      if (this.#known.has(key) || value === undefined) continue;
      const ours = Object.hasOwn(this.synonyms, key)
        ? this.synonyms[key]
        : known.find((one) => plain(one) === plain(key));
      if (!ours) warn(`${call} has no option '${key}', so it is ignored. ${suggest(key, known)}`);
      else if (ours in read) warn(`${call} is given both '${ours}' and '${key}', so '${key}' is ignored.`);
      else read[ours] = value;
    }
    return read as Options;
  }
}
