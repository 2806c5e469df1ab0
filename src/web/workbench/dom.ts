// Makes elements. A string always becomes text, and never markup.

export type Child = Node | string | false | null | undefined;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag, attributes: Record<string, string> = {}, ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

export function button(text: string, act: () => unknown, kind = ""): HTMLButtonElement {
  const made = make("button", { type: "button", class: kind }, text);
  made.addEventListener("click", act);
  return made;
}

export function fold(summary: string, ...children: Child[]): HTMLDetailsElement {
  return make("details", { class: "folded" }, make("summary", {}, summary), ...children);
}

/** Text in columns. It may scroll, so the keyboard can reach it. */
export function verbatim(text: string): HTMLElement {
  return make("pre", { tabindex: "0" }, text);
}

export function notice(kind: "trouble" | "news", words: string, ...rest: Child[]): HTMLElement {
  return make("div", { class: `notice ${kind}` }, make("p", {}, words), ...rest);
}

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1e6)} MB`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function when(time: number): string {
  return new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}
