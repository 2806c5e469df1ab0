// The controls that step through a film. The replay of a student's run uses them too.

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag, parent: HTMLElement, className = "", text = ""): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

function button(parent: HTMLElement, text: string, name: string, act: () => void): HTMLButtonElement {
  const made = element("button", parent, "", text);
  made.setAttribute("aria-label", made.title = name);
  made.addEventListener("click", act);
  return made;
}

/** A canvas, its caption, and the buttons under them. All text is set as text, never as markup. */
abstract class Stepper {
  protected abstract film: { length: number };
  protected step = 0;
  protected readonly canvas: HTMLCanvasElement;
  protected readonly count: HTMLElement;
  protected readonly slider: HTMLInputElement;
  private timer = 0;
  private readonly caption: HTMLElement;
  private readonly play: HTMLButtonElement;

  constructor(readonly root: HTMLElement, label: string) {
    this.canvas = element("canvas", root);
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "application");
    this.canvas.setAttribute("aria-label", label);
    this.caption = element("p", root, "caption");

    const transport = element("div", root, "controls");
    button(transport, "|‹", "Go to the start", () => this.go(() => 0));
    button(transport, "‹", "Step back", () => this.go((step) => step - 1));
    this.play = button(transport, "Play", "Play", () => this.toggle());
    button(transport, "›", "Step forwards", () => this.go((step) => step + 1));
    this.slider = Object.assign(element("input", transport), { type: "range", step: "any" });
    this.slider.setAttribute("aria-label", "Step");
    this.slider.addEventListener("input", () => {
      const share = this.slider.valueAsNumber / Number(this.slider.max);
      this.go(() => Math.round(share * this.film.length));
    });
    this.slider.addEventListener("focus", () => this.go((step) => step));
    this.count = element("span", transport, "count");

    new ResizeObserver(() => requestAnimationFrame(() => this.redraw())).observe(root);
    new MutationObserver(() => this.redraw()).observe(document.body, { attributeFilter: ["data-theme"] });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.redraw());
  }

  abstract redraw(): void;

  say(message: string): void {
    this.caption.setAttribute("aria-live", this.timer ? "off" : "polite");
    if (this.caption.textContent !== message) this.caption.textContent = message;
  }

  protected go(to: (step: number) => number, playing = false): void {
    if (!playing) this.pause();
    this.step = Math.max(0, Math.min(this.film.length, to(this.step)));
    this.redraw();
  }

  /** Nothing moves until asked. A reader who prefers less motion gets fewer, longer steps. */
  private toggle(): void {
    if (this.timer) {
      this.pause();
      return;
    }
    this.go((step) => (step === this.film.length ? 0 : step));
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const delay = calm ? 1000 : Math.max(60, Math.min(700, 25000 / this.film.length));
    const stride = Math.ceil(this.film.length * delay / 60000);
    this.play.textContent = this.play.ariaLabel = this.play.title = "Pause";
    this.timer = setInterval(() => {
      if (this.step + stride >= this.film.length) this.pause();
      this.go((step) => step + stride, true);
    }, delay);
  }

  protected pause(): void {
    clearInterval(this.timer);
    this.timer = 0;
    this.play.textContent = this.play.ariaLabel = this.play.title = "Play";
  }

  /** `first` is offered the key before the controls are, and returns whether it took it. */
  protected key(event: KeyboardEvent, first = (_key: string) => false): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === " ") {
      this.toggle();
    } else if (!first(event.key)) {
      if (!step) return;
      this.go((now) => now + step);
    }
    event.preventDefault();
  }
}
