import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';

export interface Settings {
  readonly peers?: boolean;
  readonly environments?: string;
  readonly h2integrate?: string;
  readonly current?: string;
  readonly sdom?: string;
  readonly sdomExpansion?: string;
  wants(work: string): boolean;
}

function folder(path: string): string {
  if (!existsSync(path)) throw new InvalidArgumentError('There is no such folder.');
  return resolve(path);
}

export function readSettings(works: readonly string[]): Settings {
  const flags = new Command('pnpm bench')
    .description('Time Plantwright, alone or beside its peers. See docs/performance.md.')
    .option('--peers', 'also run H2Integrate, SDOM, PyPSA, OpenMDAO and SciPy, and compare')
    .option(
      '--environments <dir>',
      "holds the peers' virtual environments h07, h10, pypsa, sdom and scipy; missing ones are made",
    )
    .option('--h2integrate <dir>', "H2Integrate 0.7's examples/, library/ and resource_files/", folder)
    .option('--current <dir>', 'the same of H2Integrate 0.10.0', folder)
    .option('--sdom <dir>', "SDOM's MEA system: snapshot/ and inputs/", folder)
    .option('--sdom-expansion <dir>', "SDOM's expansion inputs with a monthly hydro budget, at P50", folder)
    .addOption(new Option('--only <work...>', 'run only these').choices(works))
    .parse()
    .opts<Omit<Settings, 'wants'> & { only?: string[] }>();
  return { ...flags, wants: (work) => flags.only?.includes(work) ?? true };
}
