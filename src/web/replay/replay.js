"use strict";
// replay.js is made by `tsc --project src/web/replay`, and is stored so that students need no tsc.
/** The book's player has these two in engine.ts, beside the library, which a replay does without. */
function range(count) {
    return Array.from({ length: count }, (_, i) => i);
}
// Drawing on a canvas, in the coordinates of the figure and the colours of the page.
/** The least window that holds the points with a margin. Halving first keeps 1e308 finite. */
function windowRound(points) {
    const [[x, width], [y, height]] = [0, 1].map((axis) => {
        const halves = points.map((p) => p[axis] / 2);
        const [low, high] = halves.length ? [Math.min(...halves), Math.max(...halves)] : [-0.5, 0.5];
        return [low + high, high - low];
    });
    const least = Math.max(width, height) / 4 || 1;
    return [x, y, Math.max(width, least), Math.max(height, least)];
}
/** One panel of a canvas. */
class Pad {
    constructor(pen, colours, left, top, width, height) {
        this.pen = pen;
        this.colours = colours;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.view = [0, 0, 1, 1];
        this.unit = 1; // the size, in the figure, of half the panel's width
    }
    show(view) {
        this.view = view;
        const room = (side) => this.width / (side - 44);
        this.unit = Math.min(Math.max(view[2] * room(this.width), view[3] * room(this.height)), Number.MAX_VALUE);
    }
    /** Draws within the panel only. */
    within(draw) {
        this.pen.save();
        this.pen.beginPath();
        this.pen.rect(this.left, this.top, this.width, this.height);
        this.pen.clip();
        draw();
        this.pen.restore();
    }
    pixel(p) {
        const along = (axis) => (p[axis] - this.view[axis]) / this.unit * this.width / 2;
        return [this.left + this.width / 2 + along(0), this.top + this.height / 2 - along(1)];
    }
    place([x, y]) {
        const size = this.unit / this.width * 2;
        return [this.view[0] + (x - this.left - this.width / 2) * size,
            this.view[1] - (y - this.top - this.height / 2) * size];
    }
    /** A power of two of about four pixels, to which a moved point is rounded. */
    get grain() {
        return Math.max(2 ** Math.round(Math.log2(this.unit / this.width * 8)), Number.MIN_VALUE);
    }
    nearestInView(p) {
        const [x, y] = this.pixel(p);
        const clamp = (v, low, high) => Math.max(low, Math.min(high, v));
        return this.place([clamp(x, this.left + 44, this.left + this.width - 44),
            clamp(y, this.top + 9, this.top + this.height - 24)]);
    }
    holds([x, y]) {
        return x >= this.left && x <= this.left + this.width && y >= this.top &&
            y <= this.top + this.height;
    }
    path(points, role, width = 2, dashed = false) {
        this.stroke(points.map((p) => this.pixel(p)), role, width, dashed);
    }
    polygon(corners, role, width = 2, shade = 0.13) {
        this.path([...corners, ...corners.slice(0, 1)], role, width);
        this.pen.globalAlpha = shade;
        this.pen.fillStyle = this.colours[role];
        this.pen.fill();
        this.pen.globalAlpha = 1;
    }
    /** The unit square above and to the right of a point, on whole pixels so that no seam shows. */
    square([x, y], role) {
        const [left, top, right, bottom] = [...this.pixel([x, y + 1]), ...this.pixel([x + 1, y])].map(Math.round);
        this.pen.fillStyle = this.colours[role];
        this.pen.fillRect(left, top, right - left, bottom - top);
    }
    /** The whole line through two points. */
    line(p, q, role, width = 1, dashed = false) {
        const [[x, y], [x2, y2]] = [this.pixel(p), this.pixel(q)];
        const far = (4000 + Math.abs(x) + Math.abs(y)) / Math.hypot(x2 - x, y2 - y);
        this.stroke([-far, far].map((t) => [x + t * (x2 - x), y + t * (y2 - y)]), role, width, dashed);
    }
    dot(p, role, radius = 4, hollow = false) {
        const [x, y] = this.pixel(p);
        this.pen.beginPath();
        this.pen.arc(x, y, radius, 0, 2 * Math.PI);
        this.pen.setLineDash([]);
        this.pen.lineWidth = 1.5;
        this.pen.fillStyle = this.pen.strokeStyle = this.colours[role];
        if (hollow)
            this.pen.stroke();
        else
            this.pen.fill();
    }
    label(p, text, role = "ink") {
        const [x, y] = this.pixel(p);
        this.write(x + 6, y - 6, text, role);
    }
    /** Text centred under a point. */
    note(p, text, role) {
        const [x, y] = this.pixel(p);
        this.pen.textAlign = "center";
        this.write(x, y + 20, text, role);
        this.pen.textAlign = "start";
    }
    title(text) {
        this.write(this.left + 8, this.top + 16, text, "ink");
    }
    write(x, y, text, role) {
        this.pen.font = "12px system-ui, sans-serif";
        this.pen.setLineDash([]);
        this.pen.lineWidth = 3;
        this.pen.strokeStyle = this.colours.paper;
        this.pen.strokeText(text, x, y);
        this.pen.fillStyle = this.colours[role];
        this.pen.fillText(text, x, y);
    }
    stroke(pixels, role, width, dashed) {
        this.pen.beginPath();
        for (const [x, y] of pixels)
            this.pen.lineTo(x, y);
        this.pen.setLineDash(dashed ? [6, 5] : []);
        this.pen.lineWidth = width;
        this.pen.lineJoin = "round";
        this.pen.strokeStyle = this.colours[role];
        if (width > 0)
            this.pen.stroke();
    }
}
/** Clears the canvas, and divides it into panels: side by side, or stacked if it is narrow. */
function padsOn(canvas, count) {
    const width = canvas.clientWidth;
    const stacked = width < 520;
    const across = stacked ? width : width / count;
    const down = Math.round(Math.min(across * (count > 1 && stacked ? 0.72 : 0.95), 380));
    const height = down * (stacked ? count : 1);
    const [wide, high] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== wide || canvas.height !== high) {
        [canvas.width, canvas.height, canvas.style.height] = [wide, high, `${height}px`];
    }
    const pen = canvas.getContext("2d");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    const style = getComputedStyle(canvas);
    const roles = ["ink", "muted", "faint", "paper", "hull", "focus", "good", "bad", "extra"];
    const colours = Object.fromEntries(roles.map((role) => [role, style.getPropertyValue(`--${role}`)]));
    pen.fillStyle = colours.faint;
    if (count > 1)
        pen.fillRect(stacked ? 0 : across, stacked ? down : 0, stacked ? width : 1, stacked ? 1 : height);
    return range(count).map((i) => new Pad(pen, colours, stacked ? 0 : i * across, stacked ? i * down : 0, across, down));
}
// The controls that step through a film. The replay of a student's run uses them too.
function element(tag, parent, className = "", text = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}
function button(parent, text, name, act) {
    const made = element("button", parent, "", text);
    made.setAttribute("aria-label", made.title = name);
    made.addEventListener("click", act);
    return made;
}
/** A canvas, its caption, and the buttons under them. All text is set as text, never as markup. */
class Stepper {
    constructor(root, label) {
        this.root = root;
        this.step = 0;
        this.timer = 0;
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
    say(message) {
        this.caption.setAttribute("aria-live", this.timer ? "off" : "polite");
        if (this.caption.textContent !== message)
            this.caption.textContent = message;
    }
    go(to, playing = false) {
        if (!playing)
            this.pause();
        this.step = Math.max(0, Math.min(this.film.length, to(this.step)));
        this.redraw();
    }
    /** Nothing moves until asked. A reader who prefers less motion gets fewer, longer steps. */
    toggle() {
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
            if (this.step + stride >= this.film.length)
                this.pause();
            this.go((step) => step + stride, true);
        }, delay);
    }
    pause() {
        clearInterval(this.timer);
        this.timer = 0;
        this.play.textContent = this.play.ariaLabel = this.play.title = "Play";
    }
    /** `first` is offered the key before the controls are, and returns whether it took it. */
    key(event, first = (_key) => false) {
        const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
        if (event.ctrlKey || event.metaKey || event.altKey)
            return;
        if (event.key === " ") {
            this.toggle();
        }
        else if (!first(event.key)) {
            if (!step)
                return;
            this.go((now) => now + step);
        }
        event.preventDefault();
    }
}
// Plays the tests that a student's own code made. src/course/marking/trying/replay.py makes the data.
const REPLAY_KEYS = "Left and right arrows step, Home and End jump, and Space plays.";
function drawArrow(pad, [from, to], role) {
    const [[x, y], [x2, y2]] = [pad.pixel(from), pad.pixel(to)];
    const length = Math.hypot(x2 - x, y2 - y);
    if (length < 1)
        return;
    const [dx, dy] = [(x2 - x) / length, (y2 - y) / length];
    const back = (along, across) => pad.place([x2 - along * dx - across * dy, y2 - along * dy + across * dx]);
    pad.path([from, to], role, 2.5);
    if (length > 24)
        pad.path([back(20, 5), back(9, 0), back(20, -5)], role, 2.5);
}
/** The line, with a pale band on its right, which is the forbidden side. */
function drawWall(pad, [p, q], role, width) {
    const [[x, y], [x2, y2]] = [pad.pixel(p), pad.pixel(q)];
    const scale = 4 / Math.hypot(x2 - x, y2 - y);
    const [dx, dy] = [(y - y2) * scale, (x2 - x) * scale];
    if (role === "ink")
        pad.line(pad.place([x + dx, y + dy]), pad.place([x2 + dx, y2 + dy]), "faint", 8);
    pad.line(p, q, role, width);
}
function drawMark(pad, { shape, role, name, points }) {
    const input = role === "ink";
    const [width, dashed] = [input ? 1.2 : 2.5, role === "hull"];
    if (shape === "unseen" || points.length === 0)
        return;
    if (shape === "note")
        return pad.note(points[0], name, "ink");
    if (shape === "arrow")
        return drawArrow(pad, points, role);
    if (shape === "wall")
        return drawWall(pad, points, role, width);
    if (shape === "rule" || shape === "line") {
        pad.line(points[0], points[1], role, role === "focus" ? 1 : width, dashed || role === "focus");
        if (shape === "rule" || !input)
            return;
    }
    else if (shape === "polygon" || shape === "ring") {
        pad.path([...points, points[0]], input ? "muted" : role, width, dashed);
        if (role === "focus")
            pad.polygon(points, role);
    }
    else if (shape === "polyline") {
        pad.path(points, input ? "muted" : role, width, dashed);
    }
    const ring = role === "hull" ? 11 : role === "extra" ? 14 : 8;
    const many = points.length > 60;
    for (const p of points)
        pad.dot(p, role, many ? 2 : input ? 4 : ring, !input && !many);
    if (shape === "tested")
        pad.note(points[0], name, "ink");
}
class Replay extends Stepper {
    constructor(root, data) {
        super(element("div", root, "stage"), `The picture of the replay. ${REPLAY_KEYS}`);
        this.data = data;
        this.film = { length: data.steps.length + 1 };
        const points = [...data.background, ...data.outcome].flatMap((mark) => mark.points);
        const [x, y, width, height] = windowRound(points);
        this.view = [x, y, width * 1.2, height * 1.1];
        this.canvas.hidden = points.length === 0;
        Object.assign(this.slider, { step: "1", max: String(this.film.length) });
        // The caption's length changes with each step, and must not move the buttons.
        this.root.append(this.root.querySelector(".caption"));
        this.legend = element("p", this.root, "legend");
        for (const [name, role] of new Map(data.outcome.map((mark) => [mark.name, mark.role]))) {
            if (name)
                element("span", this.legend, "", name).style.setProperty("--key", `var(--${role})`);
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
            if (!pressing)
                this.key(event);
        });
        this.redraw();
    }
    redraw() {
        const { data, step } = this;
        const now = data.steps[step - 1];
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
    drawLabels(pad) {
        const taken = [];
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
    light(number) {
        const line = this.lines[number - 1];
        this.file.textContent = this.data.file + (line ? `, line ${number}` : "");
        if (line === this.lit)
            return;
        this.lit?.removeAttribute("aria-current");
        this.lit = line;
        if (!line)
            return;
        line.setAttribute("aria-current", "step");
        const { scrollTop, clientHeight } = this.listing;
        if (line.offsetTop < scrollTop + 20 || line.offsetTop > scrollTop + clientHeight - 60) {
            this.listing.scrollTop = line.offsetTop - clientHeight / 3;
        }
    }
}
/** Fills the element with a replay. It needs docs/static/live.css, replay.css, and the page's colours. */
function mount(parent, data) {
    parent.replaceChildren();
    if (data.version !== 1) {
        element("p", parent, "", "This replay was made by another release of the course.");
        return;
    }
    const root = element("div", parent, "player replay");
    const replay = new Replay(root, data);
    // On a page of its own, the keys work before anything has the focus.
    if (parent.id === "replay")
        root.querySelector("canvas:not([hidden]), button")?.focus();
    Object.assign(parent, { replay }); // for the console, and the tests
}
