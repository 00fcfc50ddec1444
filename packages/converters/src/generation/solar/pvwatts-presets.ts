import type { Config } from '#core';
import type { systemDesignSchema } from './pvwatts-schema.js';

export type SystemDesign = Config<typeof systemDesignSchema>;

const UTILITY = { array_type: 2, tilt: 0, dc_ac_ratio: 1.3, losses: 14.0757 } as const;
const ROOFTOP = { array_type: 1, tilt: 20, dc_ac_ratio: 1.15, losses: 14.0757 } as const;

/** Where SAM's configurations (PySAM 7.1) differ from a new PVWatts model. */
export const PRESETS = {
  PVWattsSingleOwner: UTILITY,
  PVWattsAllEquityPartnershipFlip: UTILITY,
  PVWattsCommunitySolar: UTILITY,
  PVWattsMerchantPlant: UTILITY,
  PVWattsSaleLeaseback: UTILITY,
  PVWattsCommercial: ROOFTOP,
  PVWattsHostDeveloper: ROOFTOP,
  PVWattsNone: ROOFTOP,
  PVWattsResidential: ROOFTOP,
  PVWattsThirdParty: ROOFTOP,
} as const satisfies Record<string, SystemDesign>;

export const PRESET_NAMES = Object.keys(PRESETS) as (keyof typeof PRESETS)[];

/** That of a new PVWatts model. */
export const NEW_DC_AC_RATIO = 1.1;
