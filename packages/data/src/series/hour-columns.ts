import type { Row } from '../tables/cells.js';
import { isMissing } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { findUnits } from '../tables/unit-spellings.js';
import { DAY } from '../time/calendar.js';
import { parseTimeOfDay } from '../time/parse-stamp.js';
import type { Remarks } from './options.js';

/** `7`, `HE07`, `Hour 7`, `kWh_7` and EPEX's `Hour 3B`. */
const NUMBERED = /^(?:[a-z]{1,11}[ _-]?){0,2}(\d{1,3})([abx*]?)$/i;

interface HourColumns {
  readonly places: readonly number[];
  /** The heading and the cells of the column that takes their place. */
  readonly name: string;
  readonly labels: readonly string[];
}

const withoutUnits = (heading: string): string => heading.replace(/\s*[([].*[)\]]$/, '');

/** Headings that are the times of a day, as in `00:00`, `00:30` and so on. A last `00:00` is the day's end. */
function clockColumns(headings: readonly string[]): HourColumns | undefined {
  const seconds = headings.map((heading) => parseTimeOfDay(withoutUnits(heading)));
  const places = [...seconds.keys()].filter((place) => seconds[place] >= 0);
  if (places.length < 24) return undefined;
  const labels = places.map((place, index) =>
    index === places.length - 1 && seconds[place] % DAY === 0 ? '24:00' : withoutUnits(headings[place]),
  );
  return { places, name: 'time', labels };
}

/** Headings that count the hours, half hours or quarters of a day, with perhaps those that autumn adds. */
function numberedColumns(headings: readonly string[]): HourColumns | undefined {
  const found = headings.flatMap((heading, place) => {
    const match = NUMBERED.exec(withoutUnits(heading));
    return match ? [{ place, number: Number(match[1]), label: match[1] + match[2] }] : [];
  });
  const numbers = [...new Set(found.map(({ number }) => number))].sort((a, b) => a - b);
  const counts = numbers[0] <= 1 && numbers.every((number, index) => number === numbers[0] + index);
  if (
    !counts ||
    ![24, 25, 48, 50, 96, 100, 288].includes(numbers.length) ||
    found.length > numbers.length + 1
  )
    return undefined;
  return {
    places: found.map(({ place }) => place),
    name: numbers.length <= 25 ? 'hour' : 'period',
    labels: found.map(({ label }) => label),
  };
}

/** A table with a row for each day and a column for each hour, as one with a row for each hour. Any other is left as it is. */
export function withRowForEachHour(table: Table, remarks: Remarks): Table {
  if (table.headings.length < 24) return table;
  const hours = clockColumns(table.headings) ?? numberedColumns(table.headings);
  // With a time in each row, numbered columns are sites or meters.
  if (
    !hours ||
    table.find('hour', 'time') !== undefined ||
    /\d:\d/.test(
      table
        .row(Math.min(1, table.rowCount - 1))
        .join()
        .replace(/00:00(:00)?/g, ''),
    )
  )
    return table;
  const { places, name, labels } = hours;
  const others = [...table.headings.keys()].filter(
    (place) =>
      !places.includes(place) && !/total|sum|av(era)?g|mean|max|min|peak/i.test(table.headings[place]),
  );
  const rows: Row[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    const cells = table.row(row);
    const filled = places.findLastIndex((place) => !isMissing(cells[place]));
    places.forEach((place, index) => {
      // Columns for autumn's extra hour are blank on other days, and so is the last hour of spring's short day.
      const isSpare =
        isMissing(cells[place]) &&
        (/[bx*]$/i.test(labels[index]) ||
          (index > filled && row < table.rowCount - 1) ||
          index >= places.length - (places.length % 24));
      if (!isSpare)
        rows.push({
          line: table.lineOf(row),
          cells: [...others.map((other) => cells[other]), labels[index], cells[place]],
        });
    });
  }
  const first = table.headings[places[0]];
  const units = table.unitsOf(places[0]) ?? findUnits(first.replace(/\d+$/, ''))?.units;
  remarks.note(`Each row is a day, with ${places.length} columns for its times.`);
  return table.rewritten(
    [...others.map((place) => table.headings[place]), name, units ? `value [${units}]` : 'value'],
    rows,
  );
}
