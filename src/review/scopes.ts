import type { Span } from "../document.js";
import { areAlike } from "./looks.js";
import { holds, type Part } from "./parts.js";
import type { Sheet } from "./sheet.js";

/** What a choice of reading applies to. */
export interface Scope {
  name: "displays" | "display" | "run" | "block";
  /** The blocks, as they are read now. */
  parts: Part[];
  /** If it goes by displays: all of them, and the one that is selected. */
  displays?: { all: Span[]; selected: Span };
}

/** The parts of its run that are read as it is. A title's are those within the same section. */
function runOf(sheet: Sheet, part: Part): Part[] {
  const all = [...sheet.parts.values()];
  const higher = all.filter(({ level }) => level !== undefined && level < (part.level ?? 0));
  const section = {
    first: higher.findLast(({ first }) => first < part.first)?.first ?? 0,
    last: higher.find(({ first }) => first > part.first)?.first ?? Number.POSITIVE_INFINITY,
  };
  const doubt = sheet.doubts.get(part.first);
  const sharesDoubt = ({ first }: Part): boolean =>
    doubt !== undefined && sheet.doubts.get(first) === doubt;
  const isSibling = ({ run, level, first }: Part): boolean =>
    run === part.run && level === part.level && holds(section, first);
  return all.filter(
    (other) => other.kind === part.kind && (sharesDoubt(other) || isSibling(other)),
  );
}

const overlap = (one: Span, other: Span): boolean =>
  holds(one, other.first) || holds(other, one.first);

/** The displays that look like the one at this line; then that one, if it is in pieces. */
function displayScopes(sheet: Sheet, part: Part, run: Part[], line: number): Scope[] {
  const selected = sheet.displays.find((display) => holds(display, line));
  if (!selected || part.last > selected.last) return [];
  const scopeOf = (name: Scope["name"], all: Span[]): Scope => ({
    name,
    parts: all.flatMap((display) => sheet.partsWithin(display)),
    displays: { all, selected },
  });
  const alike = sheet.displays.filter(
    (other) => other === selected || areAlike(other.look, selected.look),
  );
  // What the parser took for siblings goes with them, whatever it looks like.
  const siblings = run.filter((sibling) => !alike.some((display) => overlap(display, sibling)));
  const withSiblings = [...alike, ...siblings].sort((a, b) => a.first - b.first);
  const isOneBlock = part.first === selected.first && part.last === selected.last;
  return [
    ...(alike.length > 1 ? [scopeOf("displays", withSiblings)] : []),
    ...(isOneBlock ? [] : [scopeOf("display", [selected])]),
  ];
}

/** Everything that a choice for this part could apply to, the likeliest first. */
export function scopesOf(sheet: Sheet, part: Part, line = part.first): [Scope, ...Scope[]] {
  const block: Scope = { name: "block", parts: [part] };
  const run: Scope = { name: "run", parts: runOf(sheet, part) };
  const runs = run.parts.length > 1 ? [run] : [];
  const [widest, ...narrower] = displayScopes(sheet, part, run.parts, line);
  if (widest?.name === "displays") return [widest, ...narrower, ...runs, block];
  const display = widest ? [widest] : [];
  // The run of a top-level title is the whole document.
  const isSureTopTitle = part.level === 1 && !sheet.doubts.has(part.first);
  if (isSureTopTitle || runs.length === 0) return [block, ...runs, ...display];
  return [run, ...display, block];
}
