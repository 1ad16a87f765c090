const ENCODED_ROW = /^[A-Za-z\d+/]*={0,2}$/;
const STRAY_MARK = /[^A-Za-z\d+/=]/;
const FOOTER_MARK = /^(?:--|__)/;
const GROUP = 4;

/** A relay may add a mark to a row. One that stands in the place of a letter has damaged it. */
function withoutStrayMark(row: string): string {
  const mended = row.replace(STRAY_MARK, "");
  return mended.length % GROUP === 0 ? mended : row;
}

/** Parts the encoded rows from the footer that a list server may add below them in plain text. */
export function splitFooter(body: string): { encoded: string; footer: string } {
  const rows = body.split("\n");
  const padded = rows.findIndex((row) => row.trimEnd().endsWith("="));
  const isBelowEnd = (row: string, at: number): boolean =>
    padded >= 0 && at > padded && row.trim().includes(" ");
  const start = rows.findIndex((row, at) => FOOTER_MARK.test(row) || isBelowEnd(row, at));
  if (start < 0) return { encoded: body, footer: "" };
  return { encoded: rows.slice(0, start).join("\n"), footer: rows.slice(start).join("\n") };
}

/** One character for each byte; nothing, if any letter may be missing or wrong. */
export function fromBase64(encoded: string): string | undefined {
  const rows = encoded
    .trim()
    .split("\n")
    .map((row) => withoutStrayMark(row.trim()));
  if (!rows.every((row) => ENCODED_ROW.test(row))) return undefined;
  const letters = rows.join("");
  const lacksOnlyPadding = rows.slice(0, -1).every((row) => row.length % GROUP === 0);
  if (letters.length % GROUP !== 0 && !lacksOnlyPadding) return undefined;
  try {
    return atob(letters);
  } catch {
    return undefined;
  }
}
