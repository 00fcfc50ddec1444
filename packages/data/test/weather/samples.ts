// Small files with made-up values, each in a publisher's layout.
import { join } from 'node:path';
import { tempFolder } from '../../../../test/support/harness.js';

export const saved = (text, name = 'f.csv') => join(tempFolder({ [name]: text }), name);
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const two = (number) => String(number).padStart(2, '0');

export const epw = (
  rows,
  { location = 'Town,-,XXX,Made up,000000,40.0,-75.0,-5.0,100', comment = '', perHour = 1 } = {},
) =>
  lines(
    `LOCATION,${location}`,
    'DESIGN CONDITIONS,0',
    'TYPICAL/EXTREME PERIODS,0',
    'GROUND TEMPERATURES,0',
    'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
    'COMMENTS 1,"Made up, for a test" and no more',
    `COMMENTS 2,${comment}`,
    `DATA PERIODS,1,${perHour},Data,Sunday, 1/ 1,12/31`,
    rows.map(
      ([date, light = '500,600,100', pressure = 99_000]) =>
        `${date},?9?9,15.5,5,50,${pressure},0,0,300,${light},0,0,0,0,270,3.5,0,0,20,7777,9,999999999,10,0.1,999,88,999,0,1`,
    ),
  );

const tmy2Row = (hour) =>
  ` 620621${two(hour)}000000000500C40600E40100E5${'0000I4'.repeat(4)}00A700A7-055A70150A7073A71017A7158A7067A70161A777777A70999999999013F8062F8003A788E7`;

export const tmy3 = (rows) =>
  lines(
    '700000,"TOWN, THE",NC,-5.0,36.100,-79.950,273',
    'Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,DNI (W/m^2),DNI source,DHI (W/m^2),Dry-bulb (C),Dry-bulb source,Pressure (mbar),Wdir (degrees),Wspd (m/s),Alb (unitless)',
    rows.map((stamp) => `${stamp},5,1,6,1,1,10.0,A,993,200,6.2,-9900`),
  );

export const pvgisSeries = (slope) =>
  lines(
    'Latitude (decimal degrees):\t45.000\nLongitude (decimal degrees):\t8.000\nElevation (m):\t250',
    `Radiation database:\tPVGIS-SARAH3\n\n\nSlope: ${slope} deg. \nAzimuth: 0 deg. `,
    'time,Gb(i),Gd(i),Gr(i),H_sun,T2m,WS10m,Int',
    '20200621:1110,600.0,100.0,0.0,68.1,20.0,2.0,0.0\n20200621:1210,600.0,100.0,0.0,66.9,20.0,2.0,0.0',
    '\nGb(i): Beam (direct) irradiance on the inclined plane (plane of the array) (W/m2)',
    '\nPVGIS (c) European Union, 2001-2025',
  );

export const nasa = ({ clock = ' in LST', units = 'Wh/m^2', light = 720 } = {}) =>
  lines(
    '-BEGIN HEADER-\nNASA/POWER Source Native Resolution Hourly Data ',
    `Dates (month/day/year): 06/21/2023 through 06/21/2023${clock}`,
    'Location: Latitude  19.08   Longitude 72.88 ',
    'Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 54.5 meters',
    'The value for missing source data that cannot be computed or is outside of the sources availability range: -999 ',
    `Parameter(s): \nALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance (${units}) `,
    'T2M     MERRA-2 Temperature at 2 Meters (C) \nPS     MERRA-2 Surface Pressure (kPa) \n-END HEADER-',
    'YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,PS,WS10M,WS50M,WD50M',
    [11, 12].map((hour) => `2023,6,21,${hour},${light},30,101.325,4,6,250`),
  );

export const SAMPLES = {
  EPW: epw([['1995,6,21,12,60'], ['1995,6,21,13,60']]),
  TMY2: lines(' 12345 SOME TOWN              FL  -5 N 25 48 W  80 15     2', [12, 13].map(tmy2Row)),
  TMY3: tmy3(['06/21/1988,12:00', '06/21/1988,13:00']),
  PVGIS: lines(
    'Latitude (decimal degrees): 45.000\nLongitude (decimal degrees): 8.000\nElevation (m): 250.0',
    'Irradiance Time Offset (h): 0.25\nmonth,year\n6,2006',
    'time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP',
    [11, 12].map((hour) => `20060621:${hour}00,20.5,50.0,700.0,650.0,100.0,300.0,2.5,257.0,99870.0`),
    '\nT2m: 2-m air temperature (degree Celsius)\nWD10m: 10-m wind direction (0 = N, 90 = E) (degree)',
    '\nPVGIS (c) European Union, 2001-2025',
  ),
  'NASA POWER': nasa(),
  ERA5: lines(
    'valid_time,u100,v100,u10,v10,t2m,sp,ssrd,latitude,longitude',
    '2023-06-21 12:00:00,3,4,0,-2,288.15,101325,1800000,53.5,350.5',
    '2023-06-21 13:00:00,-6,0,1,0,288.15,101325,2160000,53.5,350.5',
  ),
  CAMS: lines(
    '# Coding: utf-8\n# Title: CAMS Radiation Service v4.6 all-sky irradiation.',
    '# Latitude (positive North, ISO 19115): 55.7900\n# Longitude (positive East, ISO 19115): 12.5200',
    '# Altitude (m): 39.00\n# Time reference: Universal time (UT)\n#',
    '# Observation period;TOA;Clear sky GHI;GHI;BHI;DHI;BNI;Reliability',
    '2020-06-01T12:00:00.0/2020-06-01T12:15:00.0;270.0;210.0;200.5;175.0;25.5;215.0;1.0',
    '2020-06-01T12:15:00.0/2020-06-01T12:30:00.0;270.0;210.0;200.5;175.0;25.5;215.0;1.0',
  ),
  windpowerlib: lines(
    'variable_name,pressure,temperature,wind_speed,roughness_length,wind_speed\nheight,0,2,10,0,80',
    ['01:00:00+01:00', '03:00:00+02:00'].map((time) => `2010-03-28 ${time},101325,268.15,5.5,0.15,7.5`),
  ),
};
