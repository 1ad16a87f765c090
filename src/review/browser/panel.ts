import type { Diagnostic } from "../../diagnostics.js";
import type { Reading } from "../../options.js";
import { counted } from "../../text/counted.js";
import { type Correction, type Corrections, NAMES, type Reach, type Word } from "../corrections.js";
import type { Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { bracketChoices, bracketQuestion } from "./brackets.js";
import { button, make } from "./dom.js";

/** What the panel is about, and what it may do. */
export interface Subject {
  sheet: Sheet;
  corrections: Corrections;
  part: Part | undefined;
  run: Part[];
  appliesToRun: boolean;
  line: number | undefined;
  word: Word | undefined;
  warnings: Diagnostic[];
  /** A button that previews a correction and then makes it. One that answers a doubt moves on. */
  offer(
    key: string,
    label: string,
    correction: () => Correction,
    options?: { answers?: boolean; isPressed?: boolean },
  ): HTMLElement;
  toggleRun(): void;
  select(line: number): void;
}

const OTHER_NAMES: Partial<Record<Part["kind"], string>> = {
  item: "List item",
  note: "Note",
  transition: "Rule",
};
const REACHES: [key: string, reach: Reach, label: string][] = [
  ["c", "here", "Here"],
  ["v", "file", "In this file"],
  ["g", "everywhere", "Everywhere"],
];

const group = (name: string, ...children: (Node | false | undefined)[]): HTMLElement =>
  make(
    "div",
    { class: "group", role: "group", "aria-label": name },
    make("span", { class: "label" }, name),
    ...children,
  );

export function describe({ kind, reading, level, first, last }: Part): string {
  const lines = last > first ? `lines ${first}–${last}` : `line ${first}`;
  return `${OTHER_NAMES[kind] ?? NAMES[reading]}${level ? `, level ${level}` : ""} · ${lines}`;
}

function readings(
  { sheet, corrections, run, appliesToRun, offer }: Subject,
  part: Part,
): HTMLElement {
  const parts = appliesToRun ? run : [part];
  const runnerUp = sheet.doubts.get(part.first)?.doubt?.runnerUp;
  const buttons = (Object.keys(NAMES) as Reading[]).map((reading, at) => {
    const isPressed = reading === part.reading;
    const correction = (): Correction =>
      isPressed ? corrections.keep(part) : corrections.reading(part, parts, reading);
    const made = offer(String(at + 1), NAMES[reading], correction, { answers: true, isPressed });
    made.classList.toggle("likely", reading === runnerUp);
    return made;
  });
  return make("div", { class: "readings", role: "group", "aria-label": "Read as" }, ...buttons);
}

function standing(subject: Subject, part: Part): HTMLElement | undefined {
  const { sheet, corrections, run, appliesToRun, offer } = subject;
  const doubt = sheet.doubts.get(part.first)?.doubt;
  const parts = appliesToRun ? run : [part];
  if (doubt) {
    const question = make(
      "span",
      { title: doubt.reason },
      `In doubt: it may be a ${NAMES[doubt.runnerUp].toLowerCase()}.`,
    );
    return make(
      "p",
      { class: "doubt" },
      question,
      offer("Enter", "Keep", () => corrections.keep(part), { answers: true }),
    );
  }
  const aboutBrackets = bracketQuestion(subject, part);
  if (aboutBrackets) return aboutBrackets;
  if (!sheet.answeredLines.some((line) => parts.some(({ first }) => first === line)))
    return undefined;
  return make(
    "p",
    { class: "answer" },
    make("span", {}, "Answered."),
    offer("r", "Reopen", () => corrections.reopen(parts)),
  );
}

function shape(
  { sheet, corrections, run, appliesToRun, line, offer, toggleRun }: Subject,
  part: Part,
): (HTMLElement | false)[] {
  const { first, last, level = 0 } = part;
  const toLevel = (to: number) => (): Correction =>
    corrections.level(part, appliesToRun ? run : [part], to);
  const endingAt = (to: number | undefined) => (): Correction => corrections.end(part, to ?? 0);
  return [
    run.length > 1 &&
      group(
        "Applies to",
        button(
          "a",
          appliesToRun ? `All ${run.length} highlighted` : `This one of ${run.length}`,
          toggleRun,
        ),
      ),
    level > 0 &&
      group(
        "Level",
        level > 1 && offer("-", "Higher", toLevel(level - 1)),
        offer("+", "Lower", toLevel(level + 1)),
      ),
    group(
      "Ends",
      last > first &&
        offer("[", "Earlier", endingAt(sheet.textLines.findLast((number) => number < last))),
      offer("]", "Later", endingAt(sheet.textLines.find((number) => number > last))),
      line !== undefined &&
        line > first &&
        offer("x", `Split at line ${line}`, () => corrections.split(part, line)),
    ),
    make("p", { class: "hint" }, "Or shift-click the block’s last line in the source."),
  ];
}

/** The keys are for the first choice, and with Shift for the second. */
function wordChoices({ corrections, offer }: Subject, word: Word): HTMLElement {
  const asks = word.choices.flatMap((as, nth) => {
    const buttons = REACHES.map(([key, reach, label]) =>
      offer(nth > 0 ? key.toUpperCase() : key, label, () => corrections.word(word, as, reach)),
    );
    return [
      make("p", {}, "Make ", make("q", {}, word.text), ` ${as}`),
      make("div", { class: "group" }, ...buttons),
    ];
  });
  return make("div", { class: "word" }, ...asks);
}

function warningOf({ line, code, message }: Diagnostic, select: Subject["select"]): HTMLElement {
  return make(
    "p",
    { class: "warning" },
    button("", `Line ${line}`, () => select(line)),
    ` ${code}: ${message}`,
  );
}

export function panelOf(subject: Subject): (HTMLElement | false | undefined)[] {
  const { sheet, part, word, warnings, select } = subject;
  const told = warnings.filter(({ line }) => !part || (part.first <= line && line <= part.last));
  const open = sheet.openDoubts.length;
  const main = part
    ? [
        make("h2", {}, describe(part)),
        standing(subject, part),
        readings(subject, part),
        ...shape(subject, part),
        ...bracketChoices(subject, part),
      ]
    : [
        make("h2", {}, open > 0 ? counted(open, "open doubt") : "No open doubts"),
        make(
          "p",
          { class: "hint" },
          `${open > 0 ? "Press j for the next. " : ""}Click any block or word to correct it.`,
        ),
      ];
  return [
    ...main,
    word && wordChoices(subject, word),
    ...told.map((warning) => warningOf(warning, select)),
  ];
}
