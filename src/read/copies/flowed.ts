const FLOWED_QUOTE_MARKS = /^>*/;
const FLOWED_SIGNATURE_MARK = "-- ";

/**
 * Undoes format=flowed (RFC 3676): a line that ends in a space goes on, and a leading space may be
 * stuffing.
 */
export function unflow(text: string, deletesSpace: boolean): string {
  const lines: string[][] = [];
  /** The quoting of the line above, if that goes on. */
  let open: string | undefined;
  for (const row of text.split("\n")) {
    const marks = FLOWED_QUOTE_MARKS.exec(row)?.[0] ?? "";
    const isStuffed = row[marks.length] === " ";
    const content = row.slice(marks.length + Number(isStuffed));
    // Some senders leave a stray space above a blank line, which must go on parting its paragraphs.
    const mayFlow = content.trim() !== "" && content !== FLOWED_SIGNATURE_MARK;
    const isCut = mayFlow && content.endsWith(" ");
    const piece = isCut && deletesSpace ? content.slice(0, -1) : content;
    if (mayFlow && marks === open) lines.at(-1)?.push(piece);
    else lines.push([marks ? `${marks} ${piece}` : piece]);
    open = isCut ? marks : undefined;
  }
  return lines.map((pieces) => pieces.join("")).join("\n");
}
