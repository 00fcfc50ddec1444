// Writes load.csv. The load is made up, not measured: 8 MW of servers, 15% more for power conversion and
// fans, and chillers that add 1.2% of the servers' power for each degree of the site's air above 15 C.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readSolarFile, TimeGrid } from 'plantwright/converters';

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const { temperature } = readSolarFile(
  pathOf('../weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv'),
  { time: new TimeGrid({ timezone: -6, shiftWeather: true }) },
);
const kilowatts = Array.from(temperature, (celsius) =>
  Math.round(8000 * (1.15 + 0.012 * Math.max(0, celsius - 15))),
);
writeFileSync(pathOf('load.csv'), `load [kW]\n${kilowatts.join('\n')}\n`);
