import { ConvergenceError } from '#core';
import type { PvModule } from './modules.js';

const REFERENCE_KELVIN = 298.15;
/** In eV/K. */
const BOLTZMANN = 8.618e-5;
/** In eV. */
const BAND_GAP = 1.12;
/** The share of the light that the cells absorb. */
const ABSORPTANCE = 0.9;
/** The wind at an array below 22 ft, over the wind in the weather data. */
const WIND_AT_ARRAY = 0.51;

/**
 * How far the cells are above the air's temperature, in K, by the NOCT model of PVWatts v8:
 *
 *   ΔT = (G / 800) × (NOCT − 20) × (1 − η / 0.9) × 9.5 / (5.7 + 3.8 × 0.51 v)
 *
 * η is the module's efficiency. P. Gilman and others, "SAM photovoltaic model technical reference update",
 * NREL/TP-6A20-67399, 2018.
 * @param irradiance G, through the front cover, in W/m2.
 * @param windSpeed v, in m/s.
 * @param noct The cells' temperature, in degC, at 800 W/m2, 20 degC and 1 m/s.
 */
export function cellHeating(module: PvModule, irradiance: number, windSpeed: number, noct: number): number {
  const toHeat = 1 - module.rating / (1000 * module.area * ABSORPTANCE);
  const cooling = (5.7 + 3.8 * WIND_AT_ARRAY * windSpeed) / 9.5;
  return ((irradiance / 800) * (noct - 20) * toHeat) / cooling;
}

/**
 * A module's maximum power over its rating, by the CEC single-diode model. It is the greatest I × V on
 *
 *   I = IL − I₀ (exp((V + I Rs) / a) − 1) − (V + I Rs) / Rsh
 *
 * with I in A and V in V. `PvModule` has the five parameters, which are moved here to the given light and
 * temperature. W. De Soto, S. A. Klein and W. A. Beckman, "Improvement and validation of a model for
 * photovoltaic array performance", Solar Energy 80 (2006) 78-88.
 * @param irradiance At the cells, in W/m2.
 * @param temperature Of the cells, in degC.
 */
export function modulePower(module: PvModule, irradiance: number, temperature: number): number {
  if (irradiance < 1) return 0;
  const suns = irradiance / 1000;
  const kelvin = temperature + 273.15;
  const warming = kelvin - REFERENCE_KELVIN;
  const ratio = kelvin / REFERENCE_KELVIN;
  const gapTerm = (BAND_GAP / BOLTZMANN) * (1 / REFERENCE_KELVIN - (1 - 0.0002677 * warming) / kelvin);
  const saturation = module.saturationCurrent * ratio * ratio * ratio * Math.exp(gapTerm);
  const light = suns * (module.lightCurrent + module.currentPerKelvin * warming);
  const thermal = module.thermalVoltage * ratio;
  const shunt = suns / module.shuntResistance;
  const series = module.seriesResistance;

  // Newton's method seeks the peak in the diode's voltage, V + I Rs, since the current follows directly from
  // that. It starts from the peak of an ideal diode.
  const openCircuit = Math.log(1 + light / saturation);
  let voltage = thermal * (openCircuit - Math.log(1 + openCircuit));
  for (let iteration = 0; iteration < 50; iteration++) {
    const diode = saturation * Math.exp(voltage / thermal);
    const current = light + saturation - diode - voltage * shunt;
    const conductance = diode / thermal + shunt;
    const lever = voltage - 2 * current * series;
    const slope = current - conductance * lever;
    const bend = 2 * conductance * (1 + series * conductance) + (diode * lever) / (thermal * thermal);
    const step = slope / bend;
    if (Math.abs(step) < 1e-5 * thermal) return (current * (voltage - current * series)) / module.rating;
    voltage += step;
  }
  throw new ConvergenceError(
    `A PV module has no maximum power at ${irradiance} W/m2 and ${temperature} degC.`,
  );
}
