// Shows a failure's picture or a lab's plot in the page's own colours.
import { make } from "./dom";

const SVG = "http://www.w3.org/2000/svg";
/** Nothing else is copied, so a picture can neither run nor load anything. */
const SHAPES = /^(svg|g|defs|clipPath|rect|circle|line|polyline|polygon|path|text)$/;
const TRAITS = new RegExp("^([xy][12]?|c[xy]|r|d|points|width|height|viewBox|transform|opacity|" +
  "(fill|stroke|font|text|paint)(-[a-z]+)?)$");
/** Those of picture.py and counts.py, in src/course/marking. */
const COLOURS = new Map([
  ["white", "paper"], ["#222222", "ink"], ["#444444", "ink"], ["#dddddd", "faint"],
  ["#0072b2", "hull"], ["#d55e00", "bad"], ["#009e73", "good"]]);
/** Below this, a failure's picture has its key, and words that the page has already. */
const HEIGHT = 480;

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
    if (SHAPES.test(child.localName)) made.append(copy(child, clip));
  }
  return made;
}

function parse(text: string): Element {
  return new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
}

function image(original: Element, label: string): SVGSVGElement {
  const made = copy(original, `picture-${++pictures}`) as SVGSVGElement;
  made.setAttribute("role", "img");
  made.setAttribute("aria-label", label);
  return made;
}

/** The key is set as text, which a narrow page can wrap. */
export function failurePicture(text: string): HTMLElement {
  const [original, key] = [parse(text), make("div", { class: "key" })];
  for (const words of original.querySelectorAll(":scope > text")) {
    if (Number(words.getAttribute("y")) <= HEIGHT) continue;
    const dot = words.previousElementSibling;
    if (dot?.localName === "circle" && Number(dot.getAttribute("cy")) > HEIGHT) {
      const colour = COLOURS.get(dot.getAttribute("fill") ?? "") ?? "ink";
      key.append(make("span", { style: `--key: var(--${colour})` }, words.textContent));
      dot.remove();
    }
    words.remove();
  }
  const made = image(original, "The failing input, and the mistake that is described above");
  made.viewBox.baseVal.height = HEIGHT;
  return make("div", { class: "picture" }, made, key);
}

export function countsPlot(text: string): HTMLElement {
  return make("div", { class: "picture plot", tabindex: "0" }, image(parse(text),
    "Your counts, beside the book's and the bound. The table below has the numbers."));
}
