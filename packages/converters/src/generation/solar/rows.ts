// The layout that PVWatts v8 assumes, and what its rows hide from each other. Lengths are in row
// widths unless stated, and view factors come from Hottel's crossed strings.
import { MODULES } from './modules.js';
import { isOneAxis, type PvDesign } from './pv-design.js';

const MODULE_KW = 0.3;
const MODULE_ASPECT = 1.7;
/** From two strings of seven modules on, a row counts as endless. */
const ENDLESS_ROW = 14;

/** Modules stand upright: one high on a one-axis tracker, else two. */
export function modulesHigh({ mounting }: PvDesign): number {
  return isOneAxis(mounting) ? 1 : 2;
}

/** Up the slope, in metres. */
export function rowWidth(design: PvDesign): number {
  const moduleArea = MODULE_KW / MODULES[design.module].nominalEfficiency;
  return modulesHigh(design) * Math.sqrt(moduleArea * MODULE_ASPECT);
}

/** A square field of a capacity in kW. */
export function fieldLayout(design: PvDesign, capacity: number): { rows: number; rowLength: number } {
  const high = modulesHigh(design);
  const modules = Math.max(1, Math.ceil(capacity / MODULE_KW));
  const rows = Math.ceil(Math.sqrt(modules / high));
  const across = Math.ceil(modules / (rows * high));
  return { rows, rowLength: across >= ENDLESS_ROW ? Infinity : across / (high * MODULE_ASPECT) };
}

/**
 * The view factor from a row of width 1 to a strip of width w that meets its edge at the angle α:
 *
 *   F = (1 + w − √(1 + w² − 2 w cos α)) / 2
 */
function viewOfStrip(width: number, cosAngle: number): number {
  return (1 + width - Math.sqrt(1 + width * width - 2 * width * cosAngle)) / 2;
}

/** The share of its open view of the sky that a row keeps behind another. */
export function skyKept(cosTilt: number, pitch: number): number {
  return viewOfStrip(pitch, cosTilt) / ((1 + cosTilt) / 2);
}

/** The share of its open view of the ground that lies on a strip before a row. */
export function groundKept(cosTilt: number, strip: number): number {
  const open = (1 - cosTilt) / 2;
  return open < 1e-9 ? 1 : viewOfStrip(strip, -cosTilt) / open;
}
