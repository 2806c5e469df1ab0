// replay.js is made by `tsc --project src/web/replay`, and is stored so that students need no tsc.

/** The book's player has these two in engine.ts, beside the library, which a replay does without. */
function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

type Point = number[];
