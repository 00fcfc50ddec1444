// NLopt and HiGHS are compiled by Emscripten, whose code reaches for Node's modules and for files beside it.
// Neither needs them, so the build hides Node from both, and the same code then runs and bundles anywhere.

function replaceOnce(source, old, replacement) {
  if (source.split(old).length !== 2) throw new Error(`A library has changed: '${old}' is not in it once.`);
  return source.replace(old, () => replacement);
}

/** Each call gives a new instance, which takes itself to be in a page. */
export function adaptNlopt(source) {
  return `module.exports = function instantiate() {
  const module = { exports: {} }, exports = module.exports, require = () => ({}), global = {};
  const process = undefined, importScripts = undefined, document = {}, window = { atob: (text) => atob(text) };
  // Its file system would ask for random numbers that it never uses, which loads much of Node.
  const crypto = undefined;
  ${source}
  return module.exports;
};`;
}

/** Its WebAssembly is always passed in, by the option that it documents but does not read. */
export function adaptHighs(source) {
  return [
    ['await import("node:module")', '{createRequire(){}}'],
    ['globalThis.process?.versions?.node&&globalThis.process?.type!="renderer"', 'false'],
    ['var wasmBinary;', 'var wasmBinary=Module["wasmBinary"];'],
    ['return getBinarySync(binaryFile)', 'return wasmBinary'],
    ['new URL("highs.wasm",import.meta.url).href', '"highs.wasm"'],
  ]
    .reduce((text, [old, replacement]) => replaceOnce(text, old, replacement), source)
    .replaceAll('import.meta.url', '""');
}
