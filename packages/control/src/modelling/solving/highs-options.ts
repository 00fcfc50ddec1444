/** Options by their names in HiGHS. */
export type HighsOptions = Readonly<Record<string, boolean | number | string>>;
