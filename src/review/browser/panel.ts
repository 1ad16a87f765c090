import type { Diagnostic, Doubt } from "../../diagnostics.js";
import type { Reading } from "../../options.js";
import { counted } from "../../text/counted.js";
import { type Correction, NAMES, nameOf } from "../corrections/correction.js";
import type { Drafter } from "../corrections/drafter.js";
import { moveToLevel } from "../corrections/levels.js";
import { areReadAs, readDisplaysAs } from "../corrections/read-displays.js";
import { keep, mend, readAs, reopen } from "../corrections/readings.js";
import { endAt, seamOf, splitAt } from "../corrections/seams.js";
import { markWord, type Reach, type Word } from "../corrections/words.js";
import { holds, type Part } from "../parts.js";
import type { Scope } from "../scopes.js";
import type { Sheet } from "../sheet.js";
import { bracketChoices, bracketQuestion } from "./brackets.js";
import { button, make } from "./dom.js";
import type { Offer } from "./offers.js";
import { pageTitleChoice, promotion } from "./page-title.js";

/** What the panel is about, and what it may do. */
export interface Subject {
  sheet: Sheet;
  drafter: Drafter;
  part: Part | undefined;
  /** What a choice could apply to, and what it does. */
  scopes: Scope[];
  scope: Scope | undefined;
  /** The source line that is pointed at. */
  line: number | undefined;
  word: Word | undefined;
  warnings: Diagnostic[];
  offer: Offer;
  setScope(scope: Scope): void;
  select(line: number): void;
}

type Child = HTMLElement | false | undefined;

/** No more than this many like displays are named by their lines. */
const MOST_LISTED = 24;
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

const group = (name: string, ...children: Child[]): HTMLElement =>
  make(
    "div",
    { class: "group", role: "group", "aria-label": name },
    make("span", { class: "label" }, name),
    ...children,
  );

const kindOf = ({ kind, reading }: Part): string => OTHER_NAMES[kind] ?? NAMES[reading];

export function describe(part: Part): string {
  const { level, first, last } = part;
  const lines = last > first ? `lines ${first}–${last}` : `line ${first}`;
  return `${kindOf(part)}${level ? `, level ${level}` : ""} · ${lines}`;
}

/** To choose the reading that everything in the scope has already is to keep it. */
function choose({ sheet, drafter, scope }: Subject, part: Part, as: Reading): Correction {
  const { displays, parts = [part] } = scope ?? {};
  if (displays && !areReadAs(sheet, displays.all, as))
    return readDisplaysAs(drafter, displays.selected, displays.all, as);
  if (as === part.reading) return keep(drafter, part);
  return readAs(drafter, part, displays ? [part] : parts, as);
}

function readings(subject: Subject, part: Part): HTMLElement {
  const buttons = (Object.keys(NAMES) as Reading[]).map((reading, at) => {
    const correction = (): Correction => choose(subject, part, reading);
    const traits = { answers: true, isPressed: reading === part.reading };
    return subject.offer(String(at + 1), NAMES[reading], correction, traits);
  });
  return make("div", { class: "readings", role: "group", "aria-label": "Read as" }, ...buttons);
}

function mendLabel({ mend: [answer], taken }: Doubt): string {
  if (answer && answer.as !== taken) return `Make it a ${nameOf(answer.as)}`;
  return answer?.lines ? "Mend" : "Split";
}

/** Whether the part is in doubt, or answered. */
function standing(subject: Subject, part: Part): Child {
  const { sheet, drafter, scope, offer } = subject;
  const found = sheet.doubts.get(part.first);
  if (found?.doubt) {
    const { line, endLine = line, doubt } = found;
    const lines = endLine > line ? `Lines ${line}–${endLine}` : `Line ${line}`;
    const chance = `About 1 in ${Math.round(1 + 1 / doubt.odds)} such doubts is a fault`;
    return make(
      "p",
      { class: "doubt" },
      make("span", { title: chance }, `${lines}: ${doubt.reason}.`),
      offer("Enter", "Keep", () => keep(drafter, part), { answers: true }),
      offer("0", mendLabel(doubt), () => mend(drafter, found), { answers: true }),
    );
  }
  const aboutBrackets = bracketQuestion(subject, part);
  if (aboutBrackets) return aboutBrackets;
  const parts = scope?.parts ?? [part];
  const answered = new Set(sheet.answeredLines);
  if (!parts.some(({ first }) => answered.has(first))) return undefined;
  return make(
    "p",
    { class: "answer" },
    make("span", {}, "Answered."),
    offer("r", "Reopen", () => reopen(drafter, parts)),
  );
}

function labelOf({ name, parts, displays }: Scope): string {
  const labels: Record<Scope["name"], string> = {
    displays: `All ${displays?.all.length} like displays`,
    display: "This whole display",
    run: `All ${parts.length} highlighted`,
    block: "This block alone",
  };
  return labels[name];
}

/** Like displays may be pages apart, so their lines are named. */
function scopeChoice({ scopes, scope, setScope }: Subject): Child[] {
  if (!scope || scopes.length < 2) return [];
  const next = scopes[(scopes.indexOf(scope) + 1) % scopes.length] ?? scope;
  const lines = scope.displays?.all.map(({ first }) => first) ?? [];
  const listed = lines.slice(0, MOST_LISTED).join(", ");
  const ending = lines.length > MOST_LISTED ? ", and more." : ".";
  const title = `Change to: ${labelOf(next).toLowerCase()}`;
  return [
    group(
      "Applies to",
      button("a", labelOf(scope), () => setScope(next), { title }),
    ),
    lines.length > 1 && make("p", { class: "hint" }, `At lines ${listed}${ending}`),
  ];
}

function levels({ drafter, scope, offer }: Subject, part: Part): Child {
  const { level } = part;
  if (!level) return undefined;
  const titles = scope?.parts.filter((other) => other.level === level) ?? [part];
  const toLevel = (to: number) => (): Correction => moveToLevel(drafter, part, titles, to);
  return group(
    "Level",
    level > 1 && offer("-", "Higher", toLevel(level - 1)),
    offer("+", "Lower", toLevel(level + 1)),
  );
}

function ends({ sheet, drafter, offer }: Subject, part: Part): Child[] {
  const endingAt = (to: number | undefined) => (): Correction => endAt(drafter, part, to ?? 0);
  return [
    group(
      "Ends",
      part.last > part.first && offer("[", "Earlier", endingAt(sheet.lineAbove(part.last))),
      offer("]", "Later", endingAt(sheet.lineBelow(part.last))),
    ),
    make("p", { class: "hint" }, "Or shift-click the block’s last line in the source."),
  ];
}

/** To split at a block's own first line is to part it from the block that it stands in. */
function splits({ sheet, drafter, line, offer }: Subject, part: Part): Child {
  const outer = sheet.partAround(part);
  const isPointedWithin = line !== undefined && line > part.first;
  const splitsOuter = outer !== undefined && line === part.first;
  const at = isPointedWithin || splitsOuter ? line : seamOf(sheet, part);
  if (at === undefined && !outer) return undefined;
  const split = (whole: Part, from: number) => (): Correction => splitAt(drafter, whole, from);
  return group(
    "Split",
    at !== undefined && offer("x", `At line ${at}`, split(splitsOuter ? outer : part, at)),
    outer && offer("m", `Out of the ${kindOf(outer).toLowerCase()}`, split(outer, part.first)),
  );
}

/** The keys are for the first choice, and with Shift for the second. */
function wordChoices({ drafter, offer }: Subject, word: Word): HTMLElement {
  const asks = word.choices.flatMap((as, nth) => {
    const buttons = REACHES.map(([key, reach, label]) =>
      offer(nth > 0 ? key.toUpperCase() : key, label, () => markWord(drafter, word, as, reach)),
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

function aboutPart(subject: Subject, part: Part): Child[] {
  return [
    make("h2", { tabindex: -1 }, describe(part)),
    standing(subject, part),
    readings(subject, part),
    ...scopeChoice(subject),
    levels(subject, part),
    promotion(subject, part),
    splits(subject, part),
    ...ends(subject, part),
    ...bracketChoices(subject, part),
  ];
}

function aboutDocument(subject: Subject): Child[] {
  const { openDoubts } = subject.sheet;
  const hint = "Click any block or word to correct it.";
  const isSettled = openDoubts.length === 0;
  return [
    make("h2", {}, isSettled ? "No open doubts" : counted(openDoubts.length, "open doubt")),
    make("p", { class: "hint" }, isSettled ? hint : `Press j for the next. ${hint}`),
    pageTitleChoice(subject),
  ];
}

export function panelOf(subject: Subject): HTMLElement[] {
  const { part, word, warnings, select } = subject;
  const told = warnings.filter(({ line }) => !part || holds(part, line));
  const children = [
    ...(part ? aboutPart(subject, part) : aboutDocument(subject)),
    word && wordChoices(subject, word),
    ...told.map((warning) => warningOf(warning, select)),
  ];
  return children.filter((child) => child instanceof HTMLElement);
}
