import type { Sun } from '#data/sun';
import { DEGREE } from './angles.js';
import { bareTransmission } from './cover.js';
import type { PerezSky } from './perez-sky.js';
import { isOneAxis, type PvDesign } from './pv-design.js';
import { rearView, STRIPS, type RearView } from './rear-view.js';
import { rowWidth } from './rows.js';
import type { Surface } from './surface.js';

/** Of a tracker's axis, or of any other row's lower edge, in metres. PVWatts v8 assumes it. */
const HEIGHT = 1;
/** The share of the beam that passes between the cells. */
const SEE_THROUGH = 0.013;
/** A row's view depends on its tilt alone, so it is worked out at this spacing and interpolated. */
const TILT_SPACING = 3 * DEGREE;

/** The light through the rear glass of bifacial modules. */
export class RearLight {
  readonly #views: RearView[] = [];
  readonly #pitch: number;
  readonly #height: number;
  readonly #pivots: boolean;

  constructor(design: PvDesign) {
    this.#pitch = 1 / design.groundCoverage;
    this.#height = HEIGHT / rowWidth(design);
    this.#pivots = isOneAxis(design.mounting);
  }

  /** In W/m2. */
  irradiance(sun: Sun, surface: Surface, sky: PerezSky, albedo: number): number {
    const pitch = this.#pitch;
    const ray = sky.beam + sky.circumsolar;
    const onGround = sun.up > 0 ? ray * sun.up : 0;
    // The row's shadow on the ground, in distances between rows. It is negative when the sun is behind.
    const shadow = onGround > 0 ? surface.cosIncidence / sun.up / pitch : 0;
    const ahead = surface.ahead(sun);
    const footShadow = onGround > 0 ? (this.#clearance(surface.sinTilt) * ahead) / sun.up / pitch : 0;
    const start = footShadow + Math.min(shadow, 0);
    const end = start + Math.min(Math.abs(shadow), 1);

    const place = surface.tilt / TILT_SPACING;
    const below = Math.floor(place);
    let total = shadow < 0 ? this.#fromBehind(ray, -surface.cosIncidence, -shadow) : 0;
    for (let index = below; index <= below + 1; index++) {
      const view = this.#view(index);
      const shaded = groundUpTo(view, end) - groundUpTo(view, start);
      const lit = view.groundBefore[STRIPS] - shaded * (1 - SEE_THROUGH);
      const fromGround = albedo * (sky.isotropic * view.skyByGround + onGround * lit);
      const fromSky = sky.isotropic * view.sky + sky.horizon * view.horizon;
      total += (1 - Math.abs(place - index)) * (fromGround + fromSky);
    }
    return total;
  }

  #fromBehind(ray: number, cosIncidence: number, shadow: number): number {
    return (ray * cosIncidence * bareTransmission(cosIncidence)) / Math.max(1, shadow);
  }

  #clearance(sinTilt: number): number {
    return this.#pivots ? this.#height - sinTilt / 2 : this.#height;
  }

  #view(index: number): RearView {
    const tilt = index * TILT_SPACING;
    return (this.#views[index] ??= rearView(tilt, this.#clearance(Math.sin(tilt)), this.#pitch));
  }
}

/** The rear's view of the ground from the row's foot to a place, in distances between rows. */
function groundUpTo({ groundBefore }: RearView, place: number): number {
  const rows = Math.floor(place);
  const strips = (place - rows) * STRIPS;
  const strip = Math.min(Math.floor(strips), STRIPS - 1);
  const inStrip = (strips - strip) * (groundBefore[strip + 1] - groundBefore[strip]);
  return rows * groundBefore[STRIPS] + groundBefore[strip] + inStrip;
}
