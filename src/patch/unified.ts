import type { Match } from "./align.js";

const CONTEXT = 3;
const NEEDS_QUOTES = /[^ -~]|["\\]/;
const ESCAPED_BYTE = /[^ -~]|["\\]/g;

/** Lines replaced, as half-open ranges. */
interface Change {
  oldFrom: number;
  oldTo: number;
  newFrom: number;
  newTo: number;
}

/** A name as git writes it: C quotes around unusual bytes, and a tab after one with a space. */
function label(name: string): string {
  if (!NEEDS_QUOTES.test(name)) return name.includes(" ") ? `${name}\t` : name;
  return `"${name.replace(ESCAPED_BYTE, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}

function hunksOf(matches: Match[], oldLength: number, newLength: number): Change[][] {
  const hunks: Change[][] = [];
  let [oldFrom, newFrom] = [0, 0];
  let lastChanged = Number.NEGATIVE_INFINITY;
  for (const [oldTo, newTo] of [...matches, [oldLength, newLength] as Match]) {
    if (oldTo > oldFrom || newTo > newFrom) {
      if (oldFrom - lastChanged > 2 * CONTEXT) hunks.push([]);
      hunks.at(-1)?.push({ oldFrom, oldTo, newFrom, newTo });
      lastChanged = oldTo;
    }
    [oldFrom, newFrom] = [oldTo + 1, newTo + 1];
  }
  return hunks;
}

function range(from: number, to: number): string {
  return `${to === from ? from : from + 1},${to - from}`;
}

function marked(sign: string, lines: string[], from: number, to: number): string {
  if (from >= to) return "";
  const text = sign + lines.slice(from, to).join(sign);
  return lines[to - 1]?.endsWith("\n") ? text : `${text}\n\\ No newline at end of file\n`;
}

function formatHunk(changes: Change[], before: string[], after: string[]): string {
  const [first, last] = [changes[0], changes.at(-1)];
  if (!first || !last) return "";
  const lead = Math.min(CONTEXT, first.oldFrom);
  const trail = Math.min(CONTEXT, before.length - last.oldTo);
  let hunk = `@@ -${range(first.oldFrom - lead, last.oldTo + trail)} +${range(first.newFrom - lead, last.newTo + trail)} @@\n`;
  let shown = first.newFrom - lead;
  for (const { oldFrom, oldTo, newFrom, newTo } of changes) {
    hunk +=
      marked(" ", after, shown, newFrom) +
      marked("-", before, oldFrom, oldTo) +
      marked("+", after, newFrom, newTo);
    shown = newTo;
  }
  return hunk + marked(" ", after, shown, shown + trail);
}

/** A unified diff, or nothing if all lines match. Every string here holds one byte per character. */
export function unifiedDiff(
  name: string,
  before: string[],
  after: string[],
  matches: Match[],
): string {
  const hunks = hunksOf(matches, before.length, after.length).map((changes) =>
    formatHunk(changes, before, after),
  );
  // With a `diff --git` line, git would take the paths from the top of the repository, not from here.
  return hunks.length > 0
    ? `--- ${label(`a/${name}`)}\n+++ ${label(`b/${name}`)}\n${hunks.join("")}`
    : "";
}
