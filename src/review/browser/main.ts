import { settingsOf } from "../../config/files.js";
import { CONFIG_NAME } from "../../config/formats.js";
import { FORMAT_TITLES } from "../../read/converted.js";
import { counted } from "../../text/counted.js";
import { Desk } from "../desk.js";
import { fragmentOf, type Site } from "../site.js";
import { button, make } from "./dom.js";
import { Editor } from "./editor.js";
import { helpDialog, keyOf } from "./keys.js";
import { moveToBlock, moveToDoubt, moveToLine, moveToWord, widenWord } from "./moves.js";
import { Overview } from "./overview.js";
import { Store } from "./store.js";

/** docutils takes a moment, so it is asked once the changes have paused. */
const FINDINGS_DELAY = 1000;

const site: Site = JSON.parse(document.getElementById("site")?.textContent ?? "{}");
const store = new Store(site, onStoreChange);
const overview = new Overview(site);
const bar = make("header", { class: "bar" });
const help = helpDialog();
let editor: Editor | undefined;
let shownConfig = "";
let asking: ReturnType<typeof setTimeout> | undefined;

function open(key: string | undefined): void {
  history.pushState(null, "", key === undefined ? "#" : fragmentOf(key));
  route();
}

function openNext(): void {
  const at = site.documents.findIndex(({ key }) => key === editor?.desk.document.key);
  const others = [...site.documents.slice(at + 1), ...site.documents.slice(0, Math.max(at, 0))];
  open(others.find(({ key }) => !settingsOf(store.config, key).done)?.key);
}

function toggleDone(file: string): void {
  const value = !settingsOf(store.config, file).done;
  store.perform({
    changes: [{ kind: "done", file, value }],
    file,
    line: undefined,
    description: `${file}: ${value ? "done" : "not done"}`,
  });
  if (value) openNext();
  else showBar();
}

function go(way: "undo" | "redo"): void {
  const step = store.go(way);
  if (step && step.file !== editor?.desk.document.key) open(step.file);
  editor?.select(step?.line);
  editor?.say(`${way === "undo" ? "Undone" : "Redone"}: ${step?.description}`);
  onEdit();
}

function download(): void {
  const content = new Blob([`${JSON.stringify(store.config, null, 2)}\n`], {
    type: "application/json",
  });
  make("a", { href: URL.createObjectURL(content), download: CONFIG_NAME }).click();
}

function saving(): HTMLElement {
  const unsaved = store.unsavedCount > 0;
  if (!site.isServed)
    return button("", "Download", download, {
      class: unsaved && "primary",
      title: `Save it as ${site.configPath}`,
    });
  const progress = unsaved ? "Saving…" : "Saved";
  const text = store.failure ? `Not saved: ${store.failure}. Trying again…` : progress;
  return make(
    "span",
    { class: store.failure ? "saving failed" : "saving", role: "status", title: site.configPath },
    text,
  );
}

function fileTools(opened: Editor): HTMLElement[] {
  const { key, name } = opened.desk.document;
  const isDone = settingsOf(store.config, key).done ?? false;
  const toggleOutput = (): void => {
    opened.toggleOutput();
    showBar();
  };
  return [
    button("i", "All files", () => open(undefined)),
    make("strong", { class: "name", title: opened.sheet.title }, name),
    button("j", counted(opened.sheet.openDoubts.length, "doubt"), () => moveToDoubt(opened, 1)),
    button("s", FORMAT_TITLES[opened.sheet.result.format ?? "rst"], toggleOutput, {
      "aria-pressed": String(opened.showsOutput),
    }),
    button("d", isDone ? "✓ Done" : "Done", () => toggleDone(key), {
      "aria-pressed": String(isDone),
    }),
  ];
}

function showBar(): void {
  if (bar.contains(document.activeElement))
    (editor ?? overview).main.focus({ preventScroll: true });
  bar.replaceChildren(
    ...(editor ? fileTools(editor) : [make("strong", { class: "name" }, "pep2rst review")]),
    button("f", "Next file", openNext),
    button("u", "Undo", () => go("undo"), { disabled: !store.can("undo") }),
    button("y", "Redo", () => go("redo"), { disabled: !store.can("redo") }),
    button("?", "Keys", () => help.showModal()),
    saving(),
  );
}

/** With no server there are only the findings from when the site was written. */
async function askForFindings(asked: Editor): Promise<void> {
  const response = await fetch(
    `findings?file=${encodeURIComponent(asked.desk.document.key)}`,
  ).catch(() => undefined);
  const findings = response?.ok ? await response.json() : [];
  if (asked !== editor || findings.length + asked.findings.length === 0) return;
  asked.findings = findings;
  asked.show();
}

function onEdit(): void {
  shownConfig = JSON.stringify(store.config);
  showBar();
  const asked = editor;
  clearTimeout(asking);
  if (asked && site.isServed) asking = setTimeout(() => askForFindings(asked), FINDINGS_DELAY);
}

function show(): void {
  if (editor) editor.show();
  else overview.show(store.config);
  onEdit();
}

function onStoreChange(): void {
  if (JSON.stringify(store.config) === shownConfig) showBar();
  else show();
}

function route(): void {
  const opened = site.documents.find(({ key }) => fragmentOf(key) === location.hash);
  editor = opened && new Editor(new Desk(site, opened), store, onEdit);
  if (editor) editor.findings = opened?.findings ?? [];
  document.title = opened ? `${opened.name} · pep2rst review` : "pep2rst review";
  document.body.replaceChildren(
    bar,
    ...(editor ? [editor.main, editor.panel] : [overview.main]),
    help,
  );
  show();
  (editor ?? overview).main.focus({ preventScroll: true });
}

const MOVES: Record<string, ((within: Editor) => void) | undefined> = {
  k: (within) => moveToDoubt(within, -1),
  n: (within) => moveToBlock(within, 1),
  p: (within) => moveToBlock(within, -1),
  N: (within) => moveToLine(within, 1),
  P: (within) => moveToLine(within, -1),
  w: (within) => moveToWord(within, 1),
  b: (within) => moveToWord(within, -1),
  e: widenWord,
  Escape: (within) => within.select(undefined),
};

/** From the page, Tab goes to the panel. Shift-Tab returns, since the page is the stop before. */
function onTab(event: KeyboardEvent): void {
  const { activeElement, body } = document;
  const isOnPage = activeElement === body || editor?.main.contains(activeElement);
  if (!event.shiftKey && isOnPage && editor?.focusPanel()) event.preventDefault();
}

function onKey(event: KeyboardEvent): void {
  const key = keyOf(event);
  if (!key) return;
  const control = document.querySelector<HTMLElement>(`button[data-key="${CSS.escape(key)}"]`);
  const move = editor && MOVES[key];
  if (control || move) event.preventDefault();
  if (editor && move) move(editor);
  else if (control) control.click();
  else if (editor && key === "Enter") moveToDoubt(editor, 1);
  else if (key === "Tab") onTab(event);
}

document.addEventListener("keydown", onKey);
window.addEventListener("popstate", route);
for (const event of ["focus", "storage"]) window.addEventListener(event, () => store.refresh());
window.addEventListener("beforeunload", (event) => {
  if (store.failure && store.unsavedCount > 0) event.preventDefault();
});
route();
store.refresh();
