import { CONFIG_NAME } from "../../config/formats.js";
import { Answers, type Subject } from "./answers.js";
import { Doubts } from "./doubts.js";

const KEY_ALIASES: Record<string, string> = { n: "j", p: "k" };

// A document's titles become ids too, so our own elements are looked up within their own parts of the page.
const bar = document.querySelector("body > .bar");
const dialog = document.querySelector<HTMLDialogElement>("body > dialog");
const configText = dialog?.querySelector("textarea");
const answers = new Answers(`pep2rst:${document.body.dataset.site}`);
const doubts = new Doubts(answers, show);

function showIndex(): void {
  for (const row of document.querySelectorAll<HTMLElement>("tr[data-subjects]")) {
    const subjects: Subject[] = JSON.parse(row.dataset.subjects ?? "[]");
    const answered = subjects.filter((subject) => answers.readingOf(subject)).length;
    const cell = row.querySelector(".answered");
    if (cell) cell.textContent = subjects.length > 0 ? String(answered) : "";
    row.classList.toggle("done", subjects.length > 0 && answered === subjects.length);
  }
}

function show(): void {
  doubts.show();
  showIndex();
  const count = bar?.querySelector("#answer-count");
  if (count) count.textContent = String(answers.count);
  const config = answers.mergedInto(JSON.parse(document.body.dataset.config ?? "{}"));
  if (configText) configText.value = `${JSON.stringify(config, null, 2)}\n`;
}

function onClick(scope: Element | null, selector: string, act: (element: HTMLElement) => void): void {
  for (const element of scope?.querySelectorAll<HTMLElement>(selector) ?? [])
    element.addEventListener("click", () => act(element));
}

function download(): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([configText?.value ?? ""], { type: "application/json" }));
  link.download = CONFIG_NAME;
  link.click();
}

async function copy(button: HTMLElement): Promise<void> {
  configText?.select();
  try {
    await navigator.clipboard.writeText(configText?.value ?? "");
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected: copy it with the keyboard";
  }
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || dialog?.open || event.target instanceof HTMLSelectElement)
    return;
  const selector = `[data-key="${CSS.escape(KEY_ALIASES[event.key] ?? event.key)}"]`;
  const control = doubts.current?.querySelector<HTMLElement>(selector) ?? bar?.querySelector<HTMLElement>(selector);
  if (!control) return;
  event.preventDefault();
  control.click();
}

onClick(bar, "#next", () => doubts.move(1));
onClick(bar, "#previous", () => doubts.move(-1));
onClick(bar, "#switch", (button) => {
  button.ariaPressed = String(document.querySelector("main > #passages")?.classList.toggle("shows-rst"));
  doubts.reveal();
});
onClick(bar, "#open-config", () => dialog?.showModal());
onClick(dialog, "#download", download);
onClick(dialog, "#copy", copy);
onClick(document.body, "a.carry", (link) => {
  if (link instanceof HTMLAnchorElement) link.hash = answers.fragment;
});
document.addEventListener("keydown", onKey);
for (const event of ["storage", "pageshow"]) {
  window.addEventListener(event, () => {
    answers.reload();
    show();
  });
}
show();
