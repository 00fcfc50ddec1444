import {
  designedPowerCurve,
  efficiencyAfter,
  gridLayout,
  hubWeather,
  SAM_TURBINES,
  wakeHabit,
  windFarmPower,
  type Layout,
  type PowerCurve,
} from '#converters/generation/wind';
import { maxOf, type OwnCheck, type Reject } from '#core';
import type { WindResourceData } from '#data/weather';
import type { HoppSite, HoppWind } from './hybrid-schema.js';
import { areaOf, rectangle, type Outline } from './outline.js';
import { ringLayout } from './ring-layout.js';

/** That of SAM's default turbine, in m. */
export const DEFAULT_HUB_HEIGHT = 80;

function outlineOf({ data }: HoppSite): Outline {
  const details = data.site_details;
  if (data.site_boundaries || !details) return data.site_boundaries?.verts ?? [];
  const area =
    details.site_area_km2 === undefined ? (details.site_area_m2 ?? 0) : details.site_area_km2 * 1e6;
  const width = Math.sqrt(area * (details.site_shape === 'square' ? 1 : details.aspect_ratio));
  return rectangle(details.x0, details.y0, width, area / width);
}

export function turbineLayout(wind: HoppWind, site: HoppSite, reject: Reject): Layout {
  const { num_turbines: turbines, rotor_diameter: diameter, layout_params: given } = wind;
  if (wind.layout_mode === 'custom') {
    const [x, y] = (['layout_x', 'layout_y'] as const).map((key) =>
      given[key]?.length === turbines
        ? given[key]
        : reject(
            ['technologies', 'wind', 'layout_params', key],
            `must have ${turbines} values, one for each turbine.`,
          ),
    );
    return { x, y };
  }
  if (wind.layout_mode === 'basicgrid') {
    return gridLayout(turbines, {
      rowSpacing: given.row_D_spacing * diameter,
      turbineSpacing: given.turbine_D_spacing * diameter,
      rotation: given.grid_angle,
      rowOffset: given.row_phase_offset,
    });
  }
  const outline = outlineOf(site);
  if (!(areaOf(outline) > 0))
    reject(['site', 'data'], 'needs site_boundaries or site_details with an area, to place the turbines in.');
  return ringLayout(turbines, outline, Math.max(given.min_spacing_m, given.min_spacing_D * diameter));
}

function powerCurve(wind: HoppWind, rating: number): PowerCurve {
  if (wind.recalculate_pysam_powercurve)
    return designedPowerCurve({ rating, rotorDiameter: wind.rotor_diameter });
  const { speeds, power } = SAM_TURBINES.WindPowerSingleOwner;
  const scale = rating / maxOf(power);
  return { speeds, power: Float64Array.from(power, (kW) => kW * scale) };
}

/**
 * How much thinner the air is at an elevation h in m than at sea level, in percent. It is the barometric
 * formula, with T₀ = 293.15 K and the lapse rate L = 0.0065 K/m:
 *
 *   ρ / ρ₀ = (1 − L h / T₀)^(g M / (R L) − 1)
 */
function thinAirLoss(elevation: number): number {
  const exponent = (9.80665 * 0.02896) / (8.314462618 * 0.0065) - 1;
  return 100 * (1 - (1 - (0.0065 * Math.max(0, elevation)) / 293.15) ** exponent);
}

/**
 * The farm's output in kW, and the check on its wakes, for a turbine rating in kW.
 * @param elevation In m.
 */
export function windGeneration(
  wind: HoppWind,
  layout: Layout,
  resource: WindResourceData,
  elevation: number,
  corrected: boolean = false,
): { power(rating: number): Float64Array; habits(rating: number): OwnCheck[] } {
  const weather = hubWeather(resource, wind.hub_height ?? DEFAULT_HUB_HEIGHT);
  const losses = wind.adjust_air_density_for_elevation ? { turb_specific_loss: thinAirLoss(elevation) } : {};
  const farm = {
    layout,
    rotorDiameter: wind.rotor_diameter,
    wakes: { model: 'simple', turbulence: 0.1, mendsTurbulence: corrected },
    efficiency: efficiencyAfter(losses, true),
  } as const;
  return {
    power: (rating) =>
      rating > 0
        ? windFarmPower({ ...farm, curve: powerCurve(wind, rating) }, weather)
        : new Float64Array(weather.speed.length),
    habits: (rating) => (rating > 0 ? wakeHabit({ ...farm, curve: powerCurve(wind, rating) }, weather) : []),
  };
}
