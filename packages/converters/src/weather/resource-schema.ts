import { field } from '#core';
import type { WeatherOptions } from '#data/weather';
import { timezoneField } from '../base/series-field.js';

/** What a study can say about its own table of weather. */
export const readingFields = {
  columns: field.map(
    "The file's own heading for each quantity, as in 'wind speed at 80m: Spd80mN'",
    field.text('A heading'),
    { optional: true },
  ),
  stamps: field.choice(
    'Whether a row is the mean of a step that starts or ends at its stamp, or the value at that instant',
    ['start', 'end', 'instant'],
    { optional: true },
  ),
  fill_gaps: field.number('The longest gap to fill along a straight line. Default: a gap is an error', {
    units: 'h',
    minimum: 0,
    maximum: 8760,
    optional: true,
  }),
};

export function readingOptions(
  config: Pick<WeatherOptions, 'columns' | 'stamps'> & {
    readonly timezone?: number | string;
    readonly fill_gaps?: number;
  },
): WeatherOptions {
  return {
    fileTimezone: config.timezone,
    columns: config.columns,
    stamps: config.stamps,
    fillGaps: config.fill_gaps,
  };
}

export const resourceSchema = field.object(
  'Weather from a file, which is named here or found by its place, year and dataset',
  {
    resource_year: field.anyOf(
      'The year of the weather, or the first of several. A typical year is written like tmy-2022',
      [field.integer('A year', { minimum: 1900, maximum: 2200 }), field.text('A typical year')],
      { optional: true },
    ),
    resource_filename: field.anyOf(
      'The file, or several that follow one another. Without it the file is found by its name',
      [field.text('A file'), field.list('Files in order of time', field.text('A file'), { minItems: 1 })],
      { optional: true },
    ),
    resource_dir: field.text('The folder of the file, or the one above its wind or solar folder', {
      optional: true,
    }),
    latitude: field.number("In place of the site's", {
      units: 'deg',
      minimum: -90,
      maximum: 90,
      optional: true,
    }),
    longitude: field.number("In place of the site's", {
      units: 'deg',
      minimum: -180,
      maximum: 180,
      optional: true,
    }),
    use_fixed_resource_location: field.boolean(
      'Whether the weather stays the same when the latitude and longitude inputs change',
      { default: true },
    ),
    timezone: timezoneField(
      "Chooses the file named utc_tz (0) or local_tz, and is the clock of a file that states none. Default: the plant's",
    ),
    ...readingFields,
    center_irradiance: field.boolean(
      "Whether to move Open-Meteo's hourly means of irradiance to the hour that they cover",
      { optional: true },
    ),
    dataset_desc: field.text("In place of the dataset's part of the file's name", { optional: true }),
    valid_intervals: field.list("In place of the dataset's steps", field.integer('A step', { minimum: 1 }), {
      units: 'min',
      minItems: 1,
      optional: true,
    }),
  },
  {
    ignored: ['resource_type', 'verify_download', 'include_leap_day'],
    refused: {
      resource_data: 'Save the data as CSV and name it in resource_filename.',
      resource_year_order: 'List files of consecutive years in resource_filename.',
    },
  },
);
