import type { Inline } from "../document.js";
import { asCode, type Unit } from "./units.js";
import type { Passage, Word } from "./words.js";

const DOUBLE_BACKTICKS = /``([^`]{1,200})``/y;
const BACKTICKS = /`([^`]{1,200})`(?![_`])/y;
const LINK =
  /`((?:[^`<\\\s][^`<\\]{0,200})?<(?:https?|ftp|mailto):[^`<>\\\s]*[^`<>\\\s_]>)`__?(?!\w)/y;
const WORDS = "[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\s,.'’!?-]{0,120}?[\\p{L}\\p{N}.!?])?";
const EMPHASIS = new RegExp(`(\\*\\*|\\*|_)(${WORDS})\\1(?![^\\s.,;:!?)"'\\]-])`, "uy");
/** Two quotations in the style of `this' have a backtick each, and are no pair. */
const TWO_QUOTATIONS = /'(?:[^\w]|$)[^']*$/;
const OPENS_MARKUP = /[`*_]/g;
const MAY_PRECEDE = /[^\p{L}\p{N}:`*_\\]|^$/u;

function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** "words <address>" */
function typedLink(typed: string): Inline {
  const opening = typed.indexOf("<");
  return { kind: "link", text: typed.slice(0, opening), address: typed.slice(opening + 1, -1) };
}

function backticked(text: string, start: number): Unit | undefined {
  const link = execAt(LINK, text, start);
  const match = link ?? execAt(DOUBLE_BACKTICKS, text, start) ?? execAt(BACKTICKS, text, start);
  if (!match) return undefined;
  const unit = { start, end: start + match[0].length, text: match[1] ?? "", isAuthored: true };
  if (link) return { ...unit, inlines: [typedLink(unit.text)] };
  const isPair =
    match[0].startsWith("``") ||
    !TWO_QUOTATIONS.test(unit.text) ||
    unit.text.split("'").length % 2 === 1;
  return isPair && asCode(unit).inlines ? unit : undefined;
}

function emphasised({ text, vocabulary }: Passage, start: number): Unit | undefined {
  const { 0: whole, 1: fence, 2: inner = "" } = execAt(EMPHASIS, text, start) ?? [];
  if (!whole || vocabulary.used.has(whole) || vocabulary.always.has(whole)) return undefined;
  const inline: Inline = { kind: fence === "**" ? "strong" : "emphasis", text: inner };
  return { start, end: start + whole.length, text: inner, inlines: [inline], isAuthored: true };
}

/** Backticks, a link, `*stress*` or `_stress_` that opens in this word, at `from` or later. */
export function readAuthored(passage: Passage, word: Word, from: number): Unit | undefined {
  const { text } = passage;
  for (const { index } of text.slice(from, word.to).matchAll(OPENS_MARKUP)) {
    const start = from + index;
    if (!MAY_PRECEDE.test(text.charAt(start - 1))) continue;
    const mayStress = start <= word.start || text[start - 1] === "-";
    const isBacktick = text[start] === "`";
    if (!isBacktick && !mayStress) continue;
    const unit = isBacktick ? backticked(text, start) : emphasised(passage, start);
    if (unit) return unit;
  }
  return undefined;
}
