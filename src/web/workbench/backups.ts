// Texts that were replaced. Only the student ever deletes one.
import { button, Child, download, fold, make, verbatim, when } from "./dom";
import { FAULTS, ids, isBegun, NotStored, read, remove, write } from "./store";

export interface Backup {
  id: string;
  name: string;
  text: string;
  reason: string;
  saved: number;
}

/** The newest first. */
export function backups(name?: string): Backup[] {
  return ids("backup").flatMap((id) => {
    const { value } = read("backup", id);
    return value && (name === undefined || value.name === name) ? [{ ...value, id }] : [];
  }).sort((a, b) => b.saved - a.saved);
}

/** Throws NotStored, and then the text must not be replaced. */
export function backUp(name: string, text: string, reason: string): void {
  if (backups(name).some((backup) => backup.text === text)) return;
  const saved = Date.now();
  write("backup", `${saved}-${Math.random().toString(36).slice(2)}`, { name, text, reason, saved });
}

/** Stores an answer that no editor on this page holds. Returns whether it displaced any work. */
export function replaceAnswer(name: string, next: { text: string; file: string; start: string },
                              reason: string): boolean {
  const { value: old, fault } = read("answer", name);
  if (fault) throw new NotStored(FAULTS[fault]);
  const displaces = isBegun(old) && old!.text !== next.text;
  if (displaces) backUp(name, old!.text, reason);
  write("answer", name, { ...next, saved: Date.now() });
  return displaces;
}

export function backupList(list: Backup[], restore: (backup: Backup) => void,
                           changed: () => void): Child[] {
  return list.map((backup) => fold(
    `${backup.name}, ${when(backup.saved)}: ${backup.reason}`, verbatim(backup.text),
    make("div", { class: "row" },
      button("Restore", () => restore(backup)),
      button("Download", () => download(`${backup.name}.cpp`, backup.text)),
      button("Delete", () => {
        if (!confirm(`Delete this backup of ${backup.name} for good?`)) return;
        remove("backup", backup.id);
        changed();
      }))));
}
