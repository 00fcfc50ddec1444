import { basename } from '#core';

/** The air in which a module's nominal operating temperature is measured (IEC 61215): 20 °C and 1 m/s. */
export const NOMINAL_AIR = { temperature: 20, speed: 1 };

/** A sentence for each thing that PV needs and that a file with these measures lacks. */
export function solarAssumptions(file: string, measures: ReadonlyMap<string, unknown>): string[] {
  const name = basename(file);
  const isGlobalAlone = !['dni', 'dhi', 'bhi'].some((measure) => measures.has(measure));
  return [
    isGlobalAlone &&
      `${name} has only global irradiance (GHI), so it is split into beam and diffuse by the model of Erbs et al. (1982). A tilted or tracking array's output is less certain than with measured DNI.`,
    !measures.has('temperature') &&
      `${name} has no column of temperature, so ${NOMINAL_AIR.temperature} °C is assumed. PV loses about 0.4% for each degree more. 'columns' can name one.`,
    !measures.has('speed') &&
      `${name} has no column of wind speed, so ${NOMINAL_AIR.speed} m/s is assumed to cool the modules. 'columns' can name one.`,
  ].filter((message) => message !== false);
}
