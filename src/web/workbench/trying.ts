// "Try my input": the answer on one input, and its replay.
import { mount } from "replay";
import { Code } from "./code";
import { button, fill, fold, make, notice } from "./dom";
import { Jobs } from "./jobs";
import { account, marksOf } from "./verdict";

export class Trying {
  private readonly input = make("textarea", {
    rows: "2", spellcheck: "false", autocapitalize: "off", autocomplete: "off",
    placeholder: "With nothing here, Run takes the statement's example." });
  private readonly result = make("div", { class: "result" });
  private readonly runner = button("Run and replay", () => this.run());
  readonly element: HTMLDetailsElement;
  /** What the box was last filled with. Anything else is the student's own, and stays. */
  private offered = "";

  /** `before` readies the download, and `after` follows a run. */
  constructor(private readonly name: string, private readonly code: Code,
              private readonly jobs: Jobs,
              private readonly hooks: { before(): Promise<unknown>; after(): void }) {
    this.element = fold("Try my input",
      make("label", {}, "The input, written as a failure shows it", this.input),
      make("div", { class: "row" }, this.runner, jobs.element), this.result, jobs.announcer);
    this.element.classList.add("trying");
    this.element.addEventListener("toggle", () => this.offerExample());
    this.input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.run();
    });
  }

  offer(input: string): void {
    if (["", this.offered].includes(this.input.value)) this.input.value = this.offered = input;
  }

  replay(input: string): void {
    this.input.value = this.offered = input;
    this.element.open = true;
    this.runner.focus();
    this.run();
  }

  private async offerExample(): Promise<void> {
    if (!this.element.open || this.input.value || this.jobs.busy) return;
    await this.attempt(async () => {
      this.offer(await this.jobs.run((engine, progress) => engine.example(this.name, progress)));
      this.jobs.announce("The box holds the statement's example.");
    });
  }

  private async run(): Promise<void> {
    if (this.jobs.busy) return;
    const [source, input] = [this.code.text, this.input.value.trim() || null];
    await this.attempt(async () => {
      const trial = await this.jobs.run(
        (engine, progress) => engine.tryInput(this.name, source, input, progress),
        this.hooks.before());
      if (input === null) this.offer(trial.input);
      if (source === this.code.text) this.code.mark(marksOf(trial));
      const words = make("div", {}, ...account(trial, (...at) => this.code.goTo(...at), false));
      const stage = make("div");
      fill(this.result, words, stage);
      if (trial.replay) mount(stage, trial.replay);
      this.jobs.announce(words.innerText.slice(0, 600));
      this.hooks.after();
    });
  }

  private async attempt(act: () => Promise<void>): Promise<void> {
    try {
      await act();
    } catch (error) {
      fill(this.result, notice("trouble", (error as Error).message));
      this.jobs.announce((error as Error).message);
    }
  }
}
