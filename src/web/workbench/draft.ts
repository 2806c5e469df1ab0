// One answer as this tab has it, kept in step with what is stored.
import { backUp } from "./backups";
import { Exercise } from "./site";
import { FAULTS, gist, isBegun, NotStored, read, remove, write } from "./store";

export class Draft {
  text: string;
  /** Why the text is not in storage, or nothing if it is. */
  trouble = "";
  /** Whether the text holds work that would be lost with the page. */
  unsaved = false;
  /** Whether another tab's text has displaced this one's, which is among the backups. */
  overtaken = false;
  private start: string;
  /** The record that the text grew from. Any other in its place is another tab's. */
  private seen: string | null = null;

  constructor(readonly exercise: Exercise) {
    [this.text, this.start] = [exercise.start, gist(exercise.start)];
    this.refresh();
  }

  /** Whether the site's starting file is not the one that the work began with. */
  get startChanged(): boolean {
    return this.start !== gist(this.exercise.start);
  }

  /** What is stored, if it cannot be read. */
  get unreadable(): string | null {
    const { raw, fault } = read("answer", this.exercise.name);
    return fault ? raw : null;
  }

  /** Takes up whatever another tab has saved, and saves whatever could not be saved before. */
  refresh(): void {
    this.attempt(() => {
      const { raw, value, fault } = read("answer", this.exercise.name);
      if (fault) throw new NotStored(FAULTS[fault]);
      if (value && raw !== this.seen) {
        if (this.unsaved && value.text !== this.text) {
          backUp(this.exercise.name, this.text, "typed while another tab had newer text");
          this.overtaken = true;
        }
        // A starting file that was never changed gives way to this edition's.
        const fresh = !isBegun(value) && value.start !== gist(this.exercise.start);
        this.text = fresh ? this.exercise.start : value.text;
        this.start = fresh ? gist(this.text) : value.start;
        [this.seen, this.unsaved] = [raw, false];
      } else if (this.unsaved || raw !== this.seen) {
        this.unsaved = true;
        this.seen = write("answer", this.exercise.name, {
          text: this.text, file: this.exercise.file, start: this.start, saved: Date.now() });
        this.unsaved = false;
      }
    });
  }

  /** Afterwards `text` may be another tab's. */
  edit(text: string): void {
    [this.text, this.unsaved] = [text, true];
    this.refresh();
  }

  /** Returns whether there was work to back up first. Throws NotStored if that fails. */
  replace(text: string, reason: string): boolean {
    this.refresh();
    const displaces = text !== this.text && gist(this.text) !== this.start;
    if (displaces) backUp(this.exercise.name, this.text, reason);
    if (text === this.exercise.start) this.start = gist(text);
    this.edit(text);
    return displaces;
  }

  acceptStart(): void {
    this.refresh();
    this.start = gist(this.exercise.start);
    this.edit(this.text);
  }

  /** Moves an unreadable record among the backups, so that saving can go on. */
  setAside(): void {
    const raw = this.unreadable;
    if (raw !== null) {
      backUp(this.exercise.name, raw, "stored data that could not be read");
      remove("answer", this.exercise.name);
    }
    this.refresh();
  }

  private attempt(act: () => void): void {
    try {
      act();
      this.trouble = "";
    } catch (error) {
      if (!(error instanceof NotStored)) throw error;
      this.trouble = error.message;
    }
  }
}
