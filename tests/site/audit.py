"""Audits the open page with axe-core."""

from served import ROOT

AXE = ROOT / "build/npm/node_modules/axe-core/axe.min.js"

# What is inside a formula is KaTeX's. Axe would walk it even though it is excluded, and take four
# times as long. So a blank takes its place, just as wide as the formula makes its surroundings.
BLANK_FORMULAS = """[...document.querySelectorAll(".katex")]
  .map((formula) => [formula, formula.matches(".katex-display > *") ? formula.scrollWidth
    : Math.max(0, ...[...formula.querySelectorAll(".base")].map((part) => part.offsetWidth))])
  .forEach(([formula, width]) => {
    formula.innerHTML = `<span style="display: inline-block; width: ${width}px">x</span>`;
  })"""

# The serious findings of axe.
AUDIT = """new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  .then(() => axe.run({ exclude: [".katex > *"] }, { resultTypes: ["violations"], preload: false }))
  .then(({ violations }) => violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)))"""


def accessibility_faults(browser):
    if not AXE.is_file():
        raise RuntimeError(f"{AXE} is missing: ./course test installs it")
    browser.evaluate(BLANK_FORMULAS)
    browser.evaluate(AXE.read_text(encoding="utf-8"))
    return browser.evaluate(AUDIT)
