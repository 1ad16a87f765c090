import type { Inline } from "../../document.js";
import { asCode, type Unit, unitOf } from "../units.js";
import type { Passage, Word } from "../words.js";

const AUTHORED = "the author marked it";
const DOUBLE_BACKTICKS = /``([^`]{1,200})``/y;
const BACKTICKS = /`([^`]{1,200})`(?![_`])/y;
const LINK =
  /`((?:[^`<\\\s][^`<\\]{0,200})?<(?:https?|ftp|mailto):[^`<>\\\s]*[^`<>\\\s_]>)`__?(?!\w)/y;
const STRESSED_WORDS = "[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\s,.'’!?-]{0,120}?[\\p{L}\\p{N}.!?])?";
const EMPHASIS = new RegExp(`(\\*\\*|\\*|_)(${STRESSED_WORDS})\\1(?![^\\s.,;:!?)"'\\]-])`, "uy");
/** Two quotations in the style of `this' have a backtick each, and are no pair. */
const TWO_QUOTATIONS = /'(?:[^\w]|$)[^']*$/;
/** Nor are ``this'' and ``that'', in the manner of TeX. */
const TWO_TEX_QUOTATIONS = /[^\s'=(]''./s;
const OPENS_MARKUP = /[`*_]/g;
const BEFORE_TYPED_MARKUP = /[^\p{L}\p{N}:`*_\\]|^$/u;

function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function authoredUnit(match: RegExpExecArray, inner: string, inlines: Inline[] | undefined): Unit {
  const unit = unitOf(match.input, match.index, match.index + match[0].length);
  return Object.assign(unit, { text: inner, inlines, rule: AUTHORED, isAuthored: true });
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
  const inner = match[1] ?? "";
  const unit = authoredUnit(match, inner, link ? [typedLink(inner)] : undefined);
  if (link) return unit;
  const isPair = match[0].startsWith("``")
    ? !TWO_TEX_QUOTATIONS.test(unit.text)
    : !TWO_QUOTATIONS.test(unit.text) || unit.text.split("'").length % 2 === 1;
  return isPair && asCode(unit, AUTHORED).inlines ? unit : undefined;
}

function emphasised({ text, vocabulary }: Passage, start: number): Unit | undefined {
  const match = execAt(EMPHASIS, text, start);
  if (!match) return undefined;
  const { 0: whole, 1: fence, 2: inner = "" } = match;
  if (vocabulary.used.has(whole) || vocabulary.always.has(whole)) return undefined;
  const inline: Inline = { kind: fence === "**" ? "strong" : "emphasis", text: inner };
  return authoredUnit(match, inner, [inline]);
}

/** Backticks, a link, `*stress*` or `_stress_` that opens in this word, at `from` or later. */
export function readAuthored(passage: Passage, word: Word, from: number): Unit | undefined {
  const { text } = passage;
  for (const { index } of text.slice(from, word.to).matchAll(OPENS_MARKUP)) {
    const start = from + index;
    if (!BEFORE_TYPED_MARKUP.test(text.charAt(start - 1))) continue;
    const mayStress = start <= word.start || text[start - 1] === "-";
    const isBacktick = text[start] === "`";
    if (!isBacktick && !mayStress) continue;
    const unit = isBacktick ? backticked(text, start) : emphasised(passage, start);
    if (unit) return unit;
  }
  return undefined;
}
