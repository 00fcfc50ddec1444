import load, { type Highs } from 'highs';
import wasmBinary from 'highs/runtime';

/** The WebAssembly is part of this module, so that no bundler or page has a file to find. */
export function loadHighs(): Promise<Highs> {
  return load({ wasmBinary });
}
