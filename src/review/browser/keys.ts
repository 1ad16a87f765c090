import { button, make } from "./dom.js";

const HELP: [keys: string[], meaning: string][] = [
  [["j", "k"], "Next doubt, the likeliest first; and the doubt or answer above"],
  [["↓", "↑"], "Next and previous block, once one is selected; also n and p"],
  [["Enter"], "Keep the reading, and move on"],
  [["0"], "Make the correction that the doubt offers, and move on"],
  [["1–7"], "Read as a paragraph, title, list, term, literal block, quotation or table"],
  [["a"], "Apply to all like displays, to the whole run, or to this block alone"],
  [["-", "+"], "A higher or a lower title"],
  [["T"], "Make the first title, or the first paragraph, the page’s title"],
  [["[", "]"], "End the block a line earlier or later"],
  [["x"], "Split the block at the line that was clicked, or where it seems to be joined"],
  [["N", "P"], "Point at the block’s next and previous line; also Shift with ↓ and ↑"],
  [["m"], "Move the block out of its item, term or quotation"],
  [["r"], "Reopen an answered passage"],
  [["w", "b", "e"], "Next word, previous word, and take in the next word too"],
  [["c", "v", "g"], "Make it code or plain: here, in this file, or everywhere"],
  [["t", "o"], "Read brackets as a citation, or as none"],
  [["u", "y"], "Undo and redo; also Ctrl-Z and Ctrl-Shift-Z"],
  [["d"], "Mark the file as done, and open the next"],
  [["f", "i"], "The next file that is not done, and all files"],
  [["s"], "Show the reST or the Markdown"],
  [["Tab"], "From the selected block to its panel, and with Shift back"],
  [["Esc"], "Select nothing"],
  [["?"], "This list"],
];
const ALIASES: Record<string, string | undefined> = { "=": "+", ArrowDown: "n", ArrowUp: "p" };

export function helpDialog(): HTMLDialogElement {
  const dialog = document.createElement("dialog");
  const rows = HELP.map(([keys, meaning]) =>
    make(
      "tr",
      {},
      make("td", {}, ...keys.map((key) => make("kbd", {}, key))),
      make("td", {}, meaning),
    ),
  );
  dialog.append(
    make("h2", {}, "Keys"),
    make("table", {}, ...rows),
    button("", "Close", () => dialog.close()),
  );
  return dialog;
}

/** Ctrl-Z undoes; Ctrl-Shift-Z and Ctrl-Y redo. */
function shortcutOf(key: string, shiftKey: boolean): string | undefined {
  if (key.toLowerCase() === "z") return shiftKey ? "y" : "u";
  return key === "y" ? "y" : undefined;
}

/** The key that an event stands for, unless it is the browser's own. */
export function keyOf({
  key,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  target,
}: KeyboardEvent): string | undefined {
  if (target instanceof HTMLInputElement && key !== "Escape") return undefined;
  // AltGr, which some keyboards need for brackets, reports both Control and Alt.
  if ((ctrlKey || metaKey) && !altKey) return shortcutOf(key, shiftKey);
  const isOnControl = target instanceof HTMLButtonElement || target instanceof HTMLAnchorElement;
  const isOwnEnter = key === "Enter" && isOnControl;
  const isArrow = key.startsWith("Arrow");
  const scrolls = isArrow && (altKey || !document.querySelector(".page .selected"));
  if (isOwnEnter || scrolls || document.querySelector("dialog[open]")) return undefined;
  const alias = ALIASES[key] ?? key;
  return isArrow && shiftKey ? alias.toUpperCase() : alias;
}
