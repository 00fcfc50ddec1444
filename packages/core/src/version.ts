/** Plantwright's version. A test keeps it equal to that of package.json. */
export const VERSION = '0.2.0';

declare const PLANTWRIGHT_BUILD: string | undefined;

/**
 * The version and a digest of the source that it was built from, as in `0.2.0+1f0c93ab52de`. Two installs
 * from git may share a version and still compute different numbers. The build fills in the second part.
 */
export const BUILD = `${VERSION}+${typeof PLANTWRIGHT_BUILD === 'string' ? PLANTWRIGHT_BUILD : 'source'}`;
