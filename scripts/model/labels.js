// What a key says of each line. A label's sign is its side, its size is how much the line counts,
// and zero is no label.

/** Code that is set as prose hurts more than the reverse, and "either" is only a preference. */
const LAID_OUT = { fixed: 2, text: -1, title: -1 };
const PREFERRED = { fixed: 0.3, text: -0.3 };
/** A torn paragraph hurts more than two lines that are run together. */
const RUNS_ON = -1.3;
/** Faults are counted by the block, so the lines of a longer block than this count for less. */
const SHORT_BLOCK = 3;
const CLOSING_BRACKET = /^[)\]]/;
const HAS_WORD = /[\p{L}\p{N}]/u;

/** No key places a line that has no word, such as "{" or a rule, so its neighbours do. */
function rowOfWordless(line, own, below, rowBelow) {
  if (line.gap === 0 && line.form === "rule" && own?.role === "title") return own;
  const opensDisplay = rowBelow?.role === "fixed" && own?.role !== "fixed";
  if (below?.gap === 0 && rowBelow && (line.gap > 0 || opensDisplay)) return rowBelow;
  const partsBlocks = line.gap > 0 && line.form === "rule" && rowBelow !== own;
  return partsBlocks ? undefined : own;
}

/** For each line, the row of its block. */
function rowsOf(lines, key) {
  const starting = new Map(key.map((row) => [row.line, row]));
  let open;
  const rows = lines.map((line) => {
    open = starting.get(line.number) ?? open;
    return open;
  });
  for (let at = lines.length - 1; at >= 0; at--)
    if (!HAS_WORD.test(lines[at].text))
      rows[at] = rowOfWordless(lines[at], rows[at], lines[at + 1], rows[at + 1]);
  return rows;
}

function laidOutLabel(line, { role, detail }, blockLength) {
  if (role === "text" && line.form === "rule") return 0;
  const side = role === "either" ? PREFERRED[detail] : LAID_OUT[role];
  return (side ?? 0) * Math.sqrt(SHORT_BLOCK / Math.max(blockLength, SHORT_BLOCK));
}

function anewLabel(line, row) {
  if (line.gap > 0 || row.role === "any") return 0;
  if (!HAS_WORD.test(line.text) && !CLOSING_BRACKET.test(line.text)) return 0;
  if (row.line === line.number) return 1;
  return row.role === "text" ? RUNS_ON : 0;
}

/** By the name of the odds, a label for each line. */
export function labelsOf(lines, key, trust) {
  const rows = rowsOf(lines, key);
  const lengths = new Map();
  for (const row of rows) lengths.set(row, (lengths.get(row) ?? 0) + 1);
  const each = (labelOf) =>
    lines.map((line, at) =>
      rows[at] ? trust * labelOf(line, rows[at], lengths.get(rows[at])) : 0,
    );
  const laidOut = each(laidOutLabel);
  // The first line stands below prose.
  const below = (side) =>
    laidOut.map((label, at) => (Math.sign(laidOut[at - 1] ?? -1) === side ? label : 0));
  return { laidOut, opens: below(-1), goesOn: below(1), anew: each(anewLabel) };
}
