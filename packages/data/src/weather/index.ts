export * from './download/dataset.js';
export { downloadAndWait } from './download/download-and-wait.js';
export type { DownloadJob } from './download/download.js';
export { describeWeather } from './describe-weather.js';
export type { WeatherOptions } from './load-weather.js';
export { readSolarFile } from './read-solar.js';
export { readWindFile } from './read-wind.js';
export type { HeightSeries, SolarResourceData, WeatherSource, WindResourceData } from './resource-data.js';
