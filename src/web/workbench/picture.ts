// Shows a failure's picture or a lab's plot in the page's own colours.

const SVG = "http://www.w3.org/2000/svg";
/** Nothing else is copied, so a picture can neither run nor load anything. */
const SHAPES = /^(svg|g|defs|clipPath|rect|circle|line|polyline|polygon|path|text)$/;
const TRAITS = new RegExp("^([xy][12]?|c[xy]|r|d|points|width|height|viewBox|transform|opacity|" +
  "(fill|stroke|font|text|paint)(-[a-z]+)?)$");
/** Those of picture.py and counts.py, in src/course/marking. */
const COLOURS = new Map([
  ["white", "paper"], ["#222222", "ink"], ["#444444", "ink"], ["#dddddd", "faint"],
  ["#0072b2", "hull"], ["#d55e00", "bad"], ["#009e73", "good"]]);
/** Below this, a failure's picture repeats the words that stand above it on the page. */
const ABOVE_CAPTION = 512;

let pictures = 0;

function copy(original: Element, clip: string): SVGElement {
  const made = document.createElementNS(SVG, original.localName) as SVGElement;
  for (const { name, value } of original.attributes) {
    if (COLOURS.has(value)) {
      made.style.setProperty(name, `var(--${COLOURS.get(value)})`);
    } else if (name === "id" || name === "clip-path") {
      made.setAttribute(name, name === "id" ? clip : `url(#${clip})`);
    } else if (TRAITS.test(name) && !value.includes("url(")) {
      made.setAttribute(name, value);
    }
  }
  if (made.localName === "text") made.textContent = original.textContent;
  for (const child of original.children) {
    const caption = child.localName === "text" && Number(child.getAttribute("y")) > ABOVE_CAPTION;
    if (SHAPES.test(child.localName) && !caption) made.append(copy(child, clip));
  }
  return made;
}

export function picture(text: string, label: string): SVGElement | null {
  const original = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  if (original.localName !== "svg") return null;
  const made = copy(original, `picture-${++pictures}`) as SVGSVGElement;
  made.viewBox.baseVal.height = Math.min(made.viewBox.baseVal.height, ABOVE_CAPTION);
  made.setAttribute("role", "img");
  made.setAttribute("aria-label", label);
  return made;
}
