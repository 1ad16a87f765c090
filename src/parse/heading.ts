import type { Heading } from "./outline.js";
import type { Place } from "./scope.js";

export const SECTION_NUMBER =
  /^§? ?(-?\d{1,2}(?:\.(?:\d{1,2}|[a-z]))+|[A-Z](?:\.\d{1,2})+|(?:-?\d{1,2}|[A-Z])(?=\.))\.?:? +\S/;
/** "Case 2: …" is one of a series, which belongs under the title before it. */
const SERIES_MEMBER = /^(?!Appendix|Part|Chapter|Section)[A-Z][a-z]+ #?(?:\d{1,2}|[A-Z]): \S/;
/** Subtitles rank below any section number, and then by their indent. */
export const SUBTITLE_RANK = 100;
const RANKS_PER_COLUMN = 10;

/** How a title ranks, by its number, its underline and its indent. */
export function headingOf({ scope, line }: Place, text: string, underline?: string): Heading {
  const { outline } = scope.context;
  const number = SECTION_NUMBER.exec(text)?.[1];
  const parts = number?.split(".") ?? [];
  // "1.0" is the top of section 1, unless a "1" is open already.
  if (parts.length > 1 && parts.at(-1) === "0" && !outline.hasNumber(parts.slice(0, -1).join("."))) parts.pop();
  if (parts.length > 1 || (number && line.indent === 0)) {
    // "A.1" after section 9 is no part of it.
    const outermost = outline.outermost?.number;
    const isOrphan = parts.length === 2 && outermost !== undefined && outermost !== parts[0];
    return { rank: isOrphan ? 1 : parts.length, number: parts.join(".") };
  }
  if (line.indent === 0 && underline) return { rank: 1 + outline.underlineRank(underline) };
  if (line.indent === 0) return { rank: SERIES_MEMBER.test(text) ? 1.5 : 1 };
  const emphasis = underline ? Number(underline !== "=") : 2;
  return { rank: SUBTITLE_RANK + line.indent * RANKS_PER_COLUMN + emphasis };
}
