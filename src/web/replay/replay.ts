// Plays the tests that a student's own code made. src/course/marking/trying/replay.py makes the data.

/** Something to draw. The shapes are those of a failure's picture, and `arrow`, `tested` and `note`. */
interface Mark {
  shape: string;
  role: Role;
  name: string;
  points: Point[];
}

interface ReplayData {
  version: number;
  title: string;
  file: string;
  source: string;
  input: string;
  /** The captions before the first test and after the last, and how many tests there were. */
  opening: string;
  ending: string;
  tests: string;
  background: Mark[];
  labels: { at: Point; text: string }[];
  /** What is drawn with the verdict. */
  outcome: Mark[];
  /** A `line` of 0 is not known. */
  steps: { line: number; caption: string; marks: Mark[] }[];
}

const REPLAY_KEYS = "Left and right arrows step, Home and End jump, and Space plays.";

function drawArrow(pad: Pad, [from, to]: Point[], role: Role): void {
  const [[x, y], [x2, y2]] = [pad.pixel(from), pad.pixel(to)];
  const length = Math.hypot(x2 - x, y2 - y);
  if (length < 1) return;
  const [dx, dy] = [(x2 - x) / length, (y2 - y) / length];
  const back = (along: number, across: number) =>
    pad.place([x2 - along * dx - across * dy, y2 - along * dy + across * dx]);
  pad.path([from, to], role, 2.5);
  if (length > 24) pad.path([back(20, 5), back(9, 0), back(20, -5)], role, 2.5);
}

/** The line, with a pale band on its right, which is the forbidden side. */
function drawWall(pad: Pad, [p, q]: Point[], role: Role, width: number): void {
  const [[x, y], [x2, y2]] = [pad.pixel(p), pad.pixel(q)];
  const scale = 4 / Math.hypot(x2 - x, y2 - y);
  const [dx, dy] = [(y - y2) * scale, (x2 - x) * scale];
  if (role === "ink") pad.line(pad.place([x + dx, y + dy]), pad.place([x2 + dx, y2 + dy]), "faint", 8);
  pad.line(p, q, role, width);
}

function drawMark(pad: Pad, { shape, role, name, points }: Mark): void {
  const input = role === "ink";
  const [width, dashed] = [input ? 1.2 : 2.5, role === "hull"];
  if (shape === "unseen" || points.length === 0) return;
  if (shape === "note") return pad.note(points[0], name, "ink");
  if (shape === "arrow") return drawArrow(pad, points, role);
  if (shape === "wall") return drawWall(pad, points, role, width);
  if (shape === "rule" || shape === "line") {
    pad.line(points[0], points[1], role, role === "focus" ? 1 : width, dashed || role === "focus");
    if (shape === "rule" || !input) return;
  } else if (shape === "polygon" || shape === "ring") {
    pad.path([...points, points[0]], input ? "muted" : role, width, dashed);
    if (role === "focus") pad.polygon(points, role);
  } else if (shape === "polyline") {
    pad.path(points, input ? "muted" : role, width, dashed);
  }
  const ring = role === "hull" ? 11 : role === "extra" ? 14 : 8;
  const many = points.length > 60;
  for (const p of points) pad.dot(p, role, many ? 2 : input ? 4 : ring, !input && !many);
  if (shape === "tested") pad.note(points[0], name, "ink");
}

class Replay extends Stepper {
  protected readonly film: { length: number };
  private readonly view: Window2;
  private readonly legend: HTMLElement;
  private readonly file: HTMLElement;
  private readonly listing: HTMLElement;
  private readonly lines: HTMLElement[];
  private lit?: HTMLElement;

  constructor(root: HTMLElement, private readonly data: ReplayData) {
    super(element("div", root, "stage"), `The picture of the replay. ${REPLAY_KEYS}`);
    this.film = { length: data.steps.length + 1 };
    const points = [...data.background, ...data.outcome].flatMap((mark) => mark.points);
    const [x, y, width, height] = windowRound(points);
    this.view = [x, y, width * 1.2, height * 1.1];
    this.canvas.hidden = points.length === 0;
    Object.assign(this.slider, { step: "1", max: String(this.film.length) });
    // The caption's length changes with each step, and must not move the buttons.
    this.root.append(this.root.querySelector(".caption") as HTMLElement);
    this.legend = element("p", this.root, "legend");
    for (const [name, role] of new Map(data.outcome.map((mark) => [mark.name, mark.role]))) {
      if (name) element("span", this.legend, "", name).style.setProperty("--key", `var(--${role})`);
    }
    element("p", this.root, "help", `Input: ${data.input}`);
    element("p", this.root, "help", REPLAY_KEYS);

    const code = element("div", root, "code");
    this.file = element("div", code, "file");
    this.listing = element("div", code, "source");
    this.listing.tabIndex = 0;
    this.listing.setAttribute("role", "group");
    this.listing.setAttribute("aria-label", "Your code");
    this.lines = data.source.trimEnd().split("\n").map((text, i) => {
      const line = element("div", this.listing, "line", text);
      line.dataset.number = String(i + 1);
      return line;
    });
    root.addEventListener("keydown", (event) => {
      const pressing = event.target instanceof HTMLButtonElement && event.key === " ";
      if (!pressing) this.key(event);
    });
    this.redraw();
  }

  redraw(): void {
    const { data, step } = this;
    const now = data.steps[step - 1] as ReplayData["steps"][0] | undefined;
    const finished = step === this.film.length;
    if (this.canvas.clientWidth > 0) {
      const [pad] = padsOn(this.canvas, 1);
      pad.show(this.view);
      for (const mark of [...data.background, ...(finished ? data.outcome : now?.marks ?? [])]) {
        drawMark(pad, mark);
      }
      this.drawLabels(pad);
    }
    this.say(now?.caption ?? (finished ? data.ending : data.opening));
    this.legend.hidden = !finished;
    this.count.textContent = now ? `Step ${step} of ${data.steps.length}` : `Tests: ${data.tests}`;
    this.slider.value = String(step);
    this.light(now?.line ?? 0);
  }

  /** Labels stay inside the panel, and one that would cover another moves up. */
  private drawLabels(pad: Pad): void {
    const taken: number[][] = [];
    for (const { at, text } of this.data.labels) {
      const width = 6.2 * text.length;
      let [x, y] = pad.pixel(at);
      x = Math.min(x + 3, pad.width - width - 10);
      while (taken.some(([left, right, top]) => x < right && left < x + width && Math.abs(y - top) < 12)) {
        y -= 13;
      }
      taken.push([x, x + width, y]);
      pad.label(pad.place([x, y - 3]), text);
    }
  }

  private light(number: number): void {
    const line = this.lines[number - 1] as HTMLElement | undefined;
    this.file.textContent = this.data.file + (line ? `, line ${number}` : "");
    if (line === this.lit) return;
    this.lit?.removeAttribute("aria-current");
    this.lit = line;
    if (!line) return;
    line.setAttribute("aria-current", "step");
    const { scrollTop, clientHeight } = this.listing;
    if (line.offsetTop < scrollTop + 20 || line.offsetTop > scrollTop + clientHeight - 60) {
      this.listing.scrollTop = line.offsetTop - clientHeight / 3;
    }
  }
}

/** Fills the element with a replay. It needs docs/static/live.css, replay.css, and the page's colours. */
function mount(parent: HTMLElement, data: ReplayData): void {
  parent.replaceChildren();
  if (data.version !== 1) {
    element("p", parent, "", "This replay was made by another release of the course.");
    return;
  }
  const root = element("div", parent, "player replay");
  const replay = new Replay(root, data);
  // On a page of its own, the keys work before anything has the focus.
  if (parent.id === "replay") root.querySelector<HTMLElement>("canvas:not([hidden]), button")?.focus();
  Object.assign(parent, { replay }); // for the console, and the tests
}
