// Imports that the build and jest's transform provide. docs/architecture.md describes them.

/** A page's `browser/main.ts` or `browser/style.css`, bundled. */
declare module '*?text' {
  const text: string;
  export default text;
}

declare module 'highs/runtime' {
  const bytes: Uint8Array;
  export default bytes;
}

declare module 'nlopt-js' {
  export default function instantiate(): unknown;
}
