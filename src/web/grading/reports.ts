// Spells a crash as the terminal's sanitizers do, so that course/marking/diagnosis.py can read it.

const SANITIZER = "==1==ERROR: AddressSanitizer:";

/** The checks of libc++, and those of libstdc++ that mean the same. */
const CHECKS: [RegExp, string][] = [
  [/out.of.bounds|out of range/, "__n < this->size()"],
  [/empty/, "!this->empty()"],
  [/disengaged/, "this->_M_is_engaged()"],
];

/** From what the worker's runtime says. */
export function crashReport(said: string): string {
  const check = /^\S+ libc\+\+ Hardening assertion .* failed: (.*)/.exec(said);
  if (check) {
    const claim = CHECKS.find(([pattern]) => pattern.test(check[1]))?.[1];
    return `\nAssertion '${claim ?? check[1]}' failed.\n`;
  }
  const known = /^==1==|runtime error: |Assertion /.test(said);
  return known ? `\n${said}\n` : `\n${SANITIZER} ABRT\n${said}\n`;
}

/** From what the browser threw. `overflowed` tells that the stack in memory has run out. */
export function trapReport(error: unknown, overflowed: boolean): string {
  const text = String(error);
  const cause = overflowed || /call stack|too much recursion/i.test(text) ? "stack-overflow"
    : /unreachable/i.test(text) ? "ILL" : "SEGV";
  return `\n${SANITIZER} ${cause} (${text})\n`;
}

/** Where the WebAssembly frames of an error are, innermost first. Safari does not tell. */
export function stackOffsets(error: Error): number[] {
  const lines = (error.stack ?? "").split("\n")
    .map((line) => /wasm-function\[\d+\]:0x(\w+)/.exec(line));
  // The grader's frames lie beyond the first frame of JavaScript after the worker's.
  const first = lines.findIndex(Boolean);
  const end = lines.findIndex((match, place) => place > first && !match);
  return first < 0 ? [] : lines.slice(first, end < 0 ? undefined : end)
    .map((match) => parseInt(match![1], 16));
}
