import load, { type Highs } from 'highs';
import { host } from '#core';

/** A page or a bundled program has no file to find, so the WebAssembly also comes as a module. */
export async function loadHighs(): Promise<Highs> {
  return load({ wasmBinary: host().builtFile?.('highs.wasm') ?? (await import('highs/runtime')).default });
}
