import { Sun } from '#data/sun';
import { DEGREE } from './angles.js';
import { beamTransmission, groundTransmission, skyTransmission, spectralFactor } from './cover.js';
import { LOW_SUN, PerezSky } from './perez-sky.js';
import { equatorAzimuth, isOneAxis, type PvDesign } from './pv-design.js';
import { albedos, instantOf, perStep, type PvWeather } from './pv-weather.js';
import { RearLight } from './rear-light.js';
import { groundKept, skyKept } from './rows.js';
import { Surface } from './surface.js';

/** The light on an array in one step, as far as it holds for any size of field. Irradiance is in W/m2. */
export interface StepLight {
  readonly step: number;
  /** Before the shadow of the next row. */
  readonly beam: number;
  /** The share of a row's width in that shadow. */
  readonly shadedWidth: number;
  /** How far the shadow is shifted along the row, in row widths. */
  readonly shadowShift: number;
  readonly sky: number;
  /** From the ground, on the first row. */
  readonly ground: number;
  /** The share of that which the other rows get. */
  readonly groundKept: number;
  /** Through the rear glass, before the bifaciality. */
  readonly rear: number;
  readonly beamTransmission: number;
  readonly skyTransmission: number;
  readonly groundTransmission: number;
  readonly spectralFactor: number;
  readonly sinTilt: number;
}

const STANDARD_MBAR = 1013.25;

/** The share of the ground's light that is left between rows, where part of the ground is in shadow. */
function groundBetweenRows(sun: Sun, surface: Surface, pitch: number, beam: number, diffuse: number): number {
  // PVWatts takes the sun as straight ahead of the row for this.
  const shadow = surface.up + (surface.sinTilt * Math.sqrt(1 - sun.up * sun.up)) / sun.up;
  const lit = groundKept(surface.up, Math.max(0, pitch - shadow));
  return (lit * beam + groundKept(surface.up, pitch) * diffuse) / (beam + diffuse);
}

/** The light on an array in each step in which the sun is up, by the method of PVWatts v8. */
export function arrayLight(design: PvDesign, weather: PvWeather): StepLight[] {
  const { mounting } = design;
  const inRows = mounting === 'rack' || isOneAxis(mounting);
  const castsShadows = mounting === 'rack' || mounting === 'one-axis';
  const pitch = 1 / design.groundCoverage;
  const sun = new Sun(weather.latitude, weather.longitude);
  const surface = new Surface(design, design.azimuth ?? equatorAzimuth(weather.latitude));
  const sky = new PerezSky();
  const rear = design.bifaciality > 0 ? new RearLight(design) : undefined;
  const albedo = albedos(design, weather);
  const soiling = perStep(design.soiling, weather, 'soiling');
  const beamShading = perStep(design.beamShading, weather, 'The beam shading');

  const light: StepLight[] = [];
  for (let step = 0; step < weather.dni.length; step++) {
    const pressure = weather.pressure?.[step] || STANDARD_MBAR;
    if (!sun.moveTo(instantOf(weather, step), pressure, weather.temperature[step])) continue;
    const diffuse = Math.max(0, weather.dhi[step]);
    sky.update(sun, Math.max(0, weather.dni[step]), diffuse);
    surface.turnTo(sun, weather.windSpeed[step] > design.stowWindSpeed);
    const clean = 1 - soiling[step];
    const skyShare = (1 - design.skyShading) * (inRows ? skyKept(surface.up, pitch) : 1);
    const levelBeam = sky.beam * sun.up;
    const reflected = sun.zenith > LOW_SUN ? 0 : albedo[step] * (levelBeam + diffuse);
    light.push({
      step,
      beam: sky.beam * Math.max(0, surface.cosIncidence) * (1 - beamShading[step]) * clean,
      shadedWidth: castsShadows ? surface.shadedWidth(sun) : 0,
      shadowShift: mounting === 'rack' ? surface.shadowShift(sun) * pitch : 0,
      sky: sky.diffuseOn(surface.up, surface.sinTilt, surface.cosIncidence) * skyShare * clean,
      ground: (reflected * (1 - surface.up) * clean) / 2,
      groundKept: inRows && reflected > 0 ? groundBetweenRows(sun, surface, pitch, levelBeam, diffuse) : 1,
      rear: rear ? rear.irradiance(sun, surface, sky, albedo[step]) * skyShare : 0,
      beamTransmission: beamTransmission(surface.cosIncidence),
      skyTransmission: skyTransmission(surface.tilt / DEGREE),
      groundTransmission: groundTransmission(surface.tilt / DEGREE),
      spectralFactor: spectralFactor(sun.zenith, weather.elevation ?? 0),
      sinTilt: surface.sinTilt,
    });
  }
  return light;
}
