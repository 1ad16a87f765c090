const QUOTE_MARKS = /^>*/;
const SIGNATURE_MARK = "-- ";

/** Undoes format=flowed (RFC 3676): a line that ends in a space goes on, and a leading space may be stuffing. */
export function unflow(text: string, deletesSpace: boolean): string {
  const lines: string[] = [];
  let open: string | undefined;
  for (const row of text.split("\n")) {
    const marks = QUOTE_MARKS.exec(row)?.[0] ?? "";
    const content = row.slice(marks.length + Number(row[marks.length] === " "));
    // Some senders leave a stray space above a blank line, which must go on parting its paragraphs.
    const goesOn = marks === open && content.trim() !== "" && content !== SIGNATURE_MARK;
    if (goesOn) lines.push(`${lines.pop()?.slice(0, deletesSpace ? -1 : undefined)}${content}`);
    else lines.push(marks ? `${marks} ${content}` : content);
    open =
      content.endsWith(" ") && content.trim() !== "" && content !== SIGNATURE_MARK
        ? marks
        : undefined;
  }
  return lines.join("\n");
}
