// Writes load.csv: a made-up office, busy on weekdays and cooled in summer. The year begins on a Monday.
import { writeFileSync } from 'node:fs';

const rows = Array.from({ length: 8760 }, (_, step) => {
  const [day, hour] = [Math.floor(step / 24), step % 24];
  const busy = (day % 7 < 5 ? 1 : 0.25) * Math.exp(-(((hour - 13) / 5.5) ** 4));
  const summer = Math.max(0, Math.sin((Math.PI * (day - 90)) / 215)) * (0.8 + 0.2 * Math.sin(day * 0.9));
  const cooling = summer * Math.exp(-(((hour - 16) / 4) ** 2));
  return Math.round(130 + 190 * busy + 200 * cooling * (0.4 + 0.6 * busy));
});
writeFileSync(new URL('load.csv', import.meta.url), ['load [kW]', ...rows, ''].join('\n'));
