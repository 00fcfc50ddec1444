import { Command } from 'commander';
import { VERSION } from '#core';
import { hidePasswords } from './output/hide-passwords.js';

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

const EXAMPLES = `
Examples:
  commercial-building   PV and a battery on a tariff with demand charges
  village               PV, a battery and diesel, off the grid
  steady-hydrogen       wind, PV, an electrolyzer and a tank, with credits
  wind-hydrogen         an electrolyzer sized for the cheapest hydrogen
  wind-battery          a wind farm and a battery follow a load
  price-arbitrage       PV and a battery trade at hourly prices
  off-grid-data-centre  wind, PV, gas and a battery hold a reserve
  sizing                an ammonia plant whose parts size themselves
  sweep                 a grid of designs
  capacity-expansion    the cheapest mix for a region, from SDOM's files
  outage-study          every outage of a year, for a fixed design
  resilient-microgrid   the cheapest design that rides through outages
  custom-technology     a model of your own`;

const REDIS_DEFAULT = '(default: $PLANTWRIGHT_REDIS_URL)';
const LIBRARY = 'also look here for included, weather and data files (repeatable)';
const SET = ['--set <variable=number [units]>', 'set an input after setup (repeatable)'] as const;
const NO_CODE = 'refuse a study that names code of its own, as by model_location';

/** The options that every command on a plant study takes. */
function withStudy(command: Command): Command {
  return command
    .argument('<study>', "the study's top YAML file")
    .option('--library <dir>', LIBRARY, collect)
    .option('--config <path=yaml>', 'replace one config value before validation (repeatable)', collect)
    .option('--corrected', "turn off H2Integrate's doubtful habits, and mend what the checks find");
}

/** The options of a command whose cases can run elsewhere. */
function withWorkers(command: Command, cases: string): Command {
  return command
    .option('--workers <n>', `threads for ${cases} (default: all processors, if the work is long)`)
    .option('--redis [url]', `run ${cases} on the workers of this Redis ${REDIS_DEFAULT}`)
    .option('--case-timeout <seconds>', 'fail a case that takes longer (default: none; 3600 with --redis)')
    .option('--attempts <n>', 'fail a case once it has crashed this often (default: 3)');
}

/** The commands and their flags. Each command's code loads only when it runs. */
export function createProgram(): Command {
  const program = new Command('plantwright')
    .description('Size, dispatch, price and outage-test hybrid energy plants')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(hidePasswords(text)) })
    .exitOverride();

  withWorkers(withStudy(program.command('run')), "a sweep's or GA's cases")
    .description('run a plant study and write its results')
    .option('--out <dir>', 'the folder for everything written', 'out')
    .option('--download', 'download weather that is not found, and keep it under --out')
    .option(...SET, collect)
    .option('--no-code', NO_CODE)
    .option('--frontier', 'also find the best design at several limits on loss of load')
    .option('--resume', 'complete the sweep that was interrupted in --out, and try its failed cases again')
    .option('--no-report', 'do not write report.html')
    .action(async (study, options) => (await import('./commands/run.js')).run(study, options));

  withStudy(program.command('live'))
    .description('write live.html: the report with sliders, which runs the study in a browser')
    .option('--out <dir>', 'the folder for the page', 'out')
    .option(...SET, collect)
    .option('--no-code', NO_CODE)
    .action(async (study, options) => (await import('./commands/live.js')).live(study, options));

  withWorkers(program.command('resiliency'), 'the outages')
    .description('evaluate an outage at each start hour of a fixed design')
    .argument('<study>', "the outage study's YAML file")
    .option('--out <dir>', 'the folder for everything written', 'out')
    .option('--resume', 'complete the run that was interrupted in --out')
    .option('--no-report', 'do not write report.html')
    .option('--corrected', 'wrap outages around the end of the data, and stop exports with imports')
    .option('--plots', 'also draw the results and the worst outage as SVG files')
    .option('--plot-hour <hour>', 'as --plots, with the outage that starts at this hour')
    .action(async (study, options) => (await import('./commands/resiliency.js')).resiliency(study, options));

  program
    .command('expansion')
    .description("choose the cheapest sites, thermal units and stores from SDOM's input files")
    .argument('<study>', "the expansion's YAML file")
    .option('--out <dir>', 'the folder for everything written', 'out')
    .option('--no-report', 'do not write report.html')
    .action(async (study, options) => (await import('./commands/expansion.js')).expansion(study, options));

  program
    .command('worker')
    .description('run cases for other machines; it runs their code, so the Redis must be trusted')
    .option('--redis [url]', `the Redis that holds the queue ${REDIS_DEFAULT}`)
    .option('--workers <n>', 'cases at a time (default: one for each processor)')
    .action(async (options) => (await import('./commands/worker.js')).worker(options));

  withStudy(program.command('check'))
    .description('check a study and its data files; this runs any code that the study names')
    .option('--no-code', NO_CODE)
    .option('--diagram <file>', "write a diagram of the model's connections, as HTML")
    .action(async (study, options) => (await import('./commands/check.js')).check(study, options));

  program
    .command('inspect')
    .description('say how a load, price, weather or turbine file is read')
    .argument('<file>', 'the file, as it was downloaded')
    .option('--column <name>', 'only this column')
    .option('--units <units>', "the column's units")
    .option('--where <column=value>', 'only the rows that have this value (repeatable)', collect)
    .option('--sheet <name>', "a workbook's sheet, or all")
    .option('--timezone <zone>', "the file's clock: hours ahead of UTC, or a name such as America/Chicago")
    .option('--stamps <start|end|ignore>', 'what a stamp marks')
    .option('--dt <seconds>', 'the step of a file without dates')
    .option('--decimal <mark>', 'the decimal mark')
    .option('--day-first', '01/02/2012 is in February')
    .option('--month-first', '01/02/2012 is in January')
    .option('--json', 'print JSON')
    .action(async (file, options) => (await import('./commands/inspect.js')).inspect(file, options));

  program
    .command('init')
    .description('copy a working study into a new folder')
    .argument('[example]', 'the example to copy', 'wind-hydrogen')
    .option('--out <dir>', "the new folder (default: the example's name)")
    .addHelpText('after', EXAMPLES)
    .action(async (example, options) => (await import('./commands/init.js')).init(example, options));

  program
    .command('models')
    .description('list the built-in models, or describe one')
    .argument('[name]', "a model's name in YAML")
    .action(async (name) => (await import('./commands/models.js')).models(name));

  return program;
}
