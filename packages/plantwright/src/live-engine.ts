// The program of a live page's worker. scripts/build-live-engine.js makes it one file.
import { serve, type Port } from '#report/live/engine';
import { OWN_MODULES } from '../../node/src/modules/own-modules.js';

serve(globalThis as unknown as Port, OWN_MODULES);
