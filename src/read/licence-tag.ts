import type { Line } from "../document.js";
import { HAS_WORD } from "../text/title-marks.js";
import { bannerLength } from "./banner.js";

/** An `SPDX-License-Identifier` at the top of a file, which tools look for in a page's first line. */
export interface LicenceTag {
  /** Without the marks of any comment around it. */
  text: string;
  /** Its own line; or all those of a comment that says nothing else. */
  lines: Line[];
}

const LICENCE_TAG =
  /^(?:(?:#+|\/\/|\/\*+|\*|;+|%|\.\.|<!--) *)?(SPDX-License-Identifier:) *((?:[\w.+():]|-(?!-)| (?=[\w(]))+?) *(?:\*\/|-->)?$/;
const COMMENT_OPENER = /\/\*|<!--/;
const COMMENT_CLOSER = /\*\/|-->/;
const LONGEST_TOP = 40;

/** The lines that no blank line parts from the one at `at`. */
function passageAround(lines: Line[], at: number): Line[] {
  const from = lines.findLastIndex((line, index) => index <= at && line.gap > 0);
  const end = lines.findIndex((line, index) => index > at && line.gap > 0);
  return lines.slice(Math.max(from, 0), end < 0 ? undefined : end);
}

const isBalanced = (lines: Line[]): boolean =>
  lines.some(({ text }) => COMMENT_OPENER.test(text)) ===
  lines.some(({ text }) => COMMENT_CLOSER.test(text));

/** The tag, if nothing but comments and legal notices stand above it. */
export function findLicenceTag(text: Line[]): LicenceTag | undefined {
  const top = text.slice(0, LONGEST_TOP);
  const at = top.findIndex((line) => LICENCE_TAG.test(line.text));
  const line = top[at];
  if (!line || at > bannerLength(top, 0)) return undefined;
  const [, name, licence] = LICENCE_TAG.exec(line.text) ?? [];
  const passage = passageAround(top, at);
  const isAlone = passage.every((other) => other === line || !HAS_WORD.test(other.text));
  // The rest of a comment must keep its opening and its end, so a tag in either is only copied.
  const removable = (isAlone ? [passage, [line]] : [[line]]).find(isBalanced);
  return { text: `${name} ${licence}`, lines: removable ?? [] };
}

/** The other lines, with the blank ones that stood above and below those of the tag. */
export function withoutTag(text: Line[], { lines }: LicenceTag): Line[] {
  const [first] = lines;
  if (!first) return text;
  const at = text.indexOf(first);
  const next = text[at + lines.length];
  const below = next ? [{ ...next, gap: Math.max(next.gap, first.gap) }] : [];
  return text.slice(0, at).concat(below, text.slice(at + lines.length + 1));
}
