// What the build makes of an import of 'highs/runtime'.
import { readFileSync } from 'node:fs';

export default readFileSync(new URL('../../node_modules/highs/build/highs.wasm', import.meta.url));
