import { seriesField } from '#converters';
import { field } from '#core';

const optional = true;
const corner = field.list('East and north', field.number('A coordinate'), {
  units: 'm',
  minItems: 2,
  maxItems: 2,
});

const siteDetails = field.object(
  'The site by its area, in place of site_boundaries',
  {
    site_area_m2: field.number('Area', { units: 'm**2', exclusiveMinimum: 0, optional }),
    site_area_km2: field.number('Area', { units: 'km**2', exclusiveMinimum: 0, optional }),
    site_shape: field.choice('For other shapes give site_boundaries', ['square', 'rectangle'], {
      default: 'square',
    }),
    aspect_ratio: field.number('A rectangle’s width over its height', { exclusiveMinimum: 0, default: 1.5 }),
    x0: field.number('The western edge', { units: 'm', default: 0 }),
    y0: field.number('The southern edge', { units: 'm', default: 0 }),
  },
  { optional },
);

const data = field.object(
  'Where the site is',
  {
    lat: field.number('Latitude. It sets the PV tilt', { units: 'deg', minimum: -90, maximum: 90 }),
    elev: field.number('Elevation. Default: that of the solar weather', { units: 'm', optional }),
    site_boundaries: field.object(
      'The outline in which the grid layout places turbines',
      { verts: field.list('Its corners in order', corner, { minItems: 3 }) },
      { optional, ignored: ['verts_simple'] },
    ),
    site_details: siteDetails,
  },
  {
    ignored: [
      'lon',
      'year',
      'tz',
      'n_timesteps',
      'urdb_label',
      'solar_lat',
      'solar_lon',
      'solar_year',
      'wind_lat',
      'wind_lon',
      'wind_year',
    ],
    refused: { kml_file: 'Give the corners in site_boundaries.' },
  },
);

const FROM_FILE = 'Name a file in solar_resource_file or wind_resource_file.';

export const siteSchema = field.object(
  'The site, its weather and its load',
  {
    data,
    solar_resource_file: field.text('An NSRDB, SAM CSV or Open-Meteo file', { default: '' }),
    wind_resource_file: field.text('An SRW, WIND Toolkit or Open-Meteo file', { default: '' }),
    grid_resource_file: field.text('A factor on the price for each step, for the simple dispatch', {
      default: '',
    }),
    hub_height: field.number('The height of the wind data. The turbines have their own hub_height', {
      units: 'm',
      optional,
    }),
    desired_schedule: seriesField('The load. Default: 10 MW with a battery, else none', {
      units: 'MW',
      optional,
    }),
    curtailment_value_type: field.choice('What caps the output', ['interconnect_kw', 'desired_schedule'], {
      default: 'interconnect_kw',
    }),
  },
  {
    ignored: [
      'solar',
      'wind',
      'wave',
      'tidal',
      'wave_resource_file',
      'tidal_resource_file',
      'capacity_hours',
      'n_timesteps',
      'path_resource',
      'wtk_source_path',
      'nsrdb_source_path',
      'renewable_resource_origin',
      'wind_resource_origin',
      'wind_resource_region',
      'site_buffer',
    ],
    refused: { solar_resource: FROM_FILE, wind_resource: FROM_FILE },
  },
);
