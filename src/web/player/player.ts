// The controls round a live figure. All text is set as text, never as markup.

/** What a page says about one figure. */
interface Options {
  scene: string;
  algorithms: string[];
  /** By default, the first. */
  preset: string | null;
  count: number;
  seed: number;
  /** The chapter's own example, as a further preset. */
  points?: Point[];
}

function menu(parent: HTMLElement, label: string, names: string[], chosen: string,
              act: (name: string) => void): HTMLSelectElement {
  const select = element("select", element("label", parent, "", label));
  select.append(...names.map((name) => new Option(name, name, false, name === chosen)));
  select.addEventListener("change", () => act(select.value));
  return select;
}

/** How many lines of C++ are shown: alone, and at most beside pseudocode. */
const [LINES_ALONE, LINES_BESIDE] = [7, 11];

class Player extends Stepper implements Editable {
  readonly setup: Setup;
  readonly menus: Record<string, HTMLSelectElement> = {};
  pads: Pad[] = [];
  onChange = () => {};

  protected film: Film = { length: 0, sources: [], draw: () => ({ caption: "", count: "" }) };
  private recorded = false;
  private readonly editor: Editor;
  private readonly code: HTMLElement;
  private readonly pseudocode: Pseudocode;
  private readonly listing: HTMLElement;
  private readonly seed: HTMLInputElement;

  constructor(root: HTMLElement, readonly engine: Engine, readonly scene: Scene,
              readonly options: Options) {
    super(root, `A live figure. ${KEYS_HELP}`);
    const [algorithm = "", rival = ""] = options.algorithms;
    this.setup = { points: [], algorithm, rival, seed: options.seed, rounded: options.scene === "arithmetic" };
    this.editor = new Editor(this.canvas, this);

    const choices = element("div", root, "controls");
    this.addMenus(choices);
    this.seed = element("input", element("label", choices, "", "Seed"));
    Object.assign(this.seed, { type: "number", min: "0", max: "999999", value: String(options.seed) });
    this.seed.addEventListener("change", () => this.reseed(this.seed.valueAsNumber));
    button(choices, "Add", "Add a point", () => this.editor.add());
    button(choices, "Delete", "Delete the selected point", () => this.editor.remove());
    this.code = element("div", root, "code");
    this.pseudocode = new Pseudocode(element("div", this.code, "pseudocode"));
    this.listing = element("div", this.code, "source");
    element("p", root, "help", scene.help);
    element("p", root, "help keys", KEYS_HELP);

    this.canvas.addEventListener("keydown", (event) => this.key(event, (key) => this.editor.key(key)));
    this.restart();
  }

  /** Replaces the points. */
  load(points: Point[]): void {
    this.setup.points = this.scene.adopt(points.map((p) => [...p]));
    this.editor.selected = -1;
    this.edited();
  }

  /** Starts again from the chosen preset. The reader's own points stay as they are. */
  restart(): void {
    const name = this.menus.preset.value;
    const preset = PRESETS[this.scene.dimension][name];
    this.load(preset?.(this.engine, this.options.count, this.setup.seed) ??
              (name === "example" ? this.options.points : undefined) ?? this.setup.points);
  }

  reseed(seed: number): void {
    this.setup.seed = Math.max(0, Math.min(999999, Math.trunc(seed) || 0));
    this.seed.value = String(this.setup.seed);
    this.restart();
  }

  /** Runs the library again. The steps are recorded only once the reader asks for one. */
  edited(): void {
    this.pause();
    this.shoot(false);
    this.redraw();
    this.onChange();
  }

  redraw(): void {
    if (this.canvas.clientWidth === 0) return;
    this.pads = padsOn(this.canvas, this.scene.panels);
    this.pads[0].show(this.scene.view);
    const moment = this.film.draw(this.pads, this.step);
    const selected = this.setup.points[this.editor.selected];
    if (selected) this.pads[0].dot(this.scene.handle(selected), "ink", 10, true);
    this.say(moment.caption);
    this.count.textContent = moment.count;
    this.slider.max = String(Math.max(this.film.length, 1));
    this.slider.step = this.recorded ? "1" : "any";
    this.slider.value = String(this.film.length > 0 || this.scene.startsAtZero ? this.step : 1);
    this.code.hidden = !this.recorded;
    if (this.recorded) {
      this.pseudocode.show(this.step);
      showSource(this.listing, this.film.sources[this.step], this.pseudocode.present ? LINES_BESIDE : LINES_ALONE);
    }
  }

  private addMenus(parent: HTMLElement): void {
    const { options: { algorithms, scene, points, preset }, setup } = this;
    const changing = (change: (name: string) => void) => (name: string) => {
      change(name);
      this.edited();
    };
    if (algorithms.length > 1) {
      this.menus.algorithm = menu(parent, "Algorithm", algorithms, setup.algorithm,
                                  changing((name) => (setup.algorithm = name)));
    }
    if (this.scene instanceof RaceScene) {
      this.menus.rival = menu(parent, "Against", algorithms, setup.rival, changing((name) => (setup.rival = name)));
    }
    if (scene === "arithmetic") {
      this.menus.arithmetic = menu(parent, "Arithmetic", ["plain doubles", "exact"], "plain doubles",
                                   changing((name) => (setup.rounded = name !== "exact")));
    }
    const presets = [...(points ? ["example"] : []), ...Object.keys(PRESETS[this.scene.dimension])];
    this.menus.preset = menu(parent, "Points", presets, preset ?? presets[0], () => this.restart());
  }

  private shoot(recording: boolean): void {
    const { scene, setup } = this;
    this.recorded = recording;
    try {
      this.film = scene.film(setup, recording);
    } catch (error) {
      const draw = ([pad]: Pad[]) => {
        drawPoints(pad, setup.points.map((p) => scene.handle(p)));
        return { caption: (error as Error).message, count: "" };
      };
      this.film = { length: 0, sources: [], draw };
    }
    this.pseudocode.load(recording ? this.film.sources : [], recording ? setup.algorithm : "");
    this.root.classList.toggle("with-pseudocode", this.pseudocode.present);
    this.step = scene.startsAtZero ? 0 : this.film.length;
  }

  protected go(to: (step: number) => number, playing = false): void {
    if (!this.recorded) this.shoot(true);
    super.go(to, playing);
  }
}
