const TAB_STOP = 8;

/** A line cut after each tab, with the spaces that docutils reads in the tab's place. */
function piecesOf(line: string): [saved: string, read: string][] {
  let column = 0;
  return line.split(/(?<=\t)/).map((saved) => {
    const text = saved.replace("\t", "");
    const read =
      text === saved
        ? text
        : text.padEnd(text.length + TAB_STOP - ((column + text.length) % TAB_STOP));
    column += read.length;
    return [saved, read];
  });
}

export function withoutTabs(line: string): string {
  return line.includes("\t")
    ? piecesOf(line)
        .map(([, read]) => read)
        .join("")
    : line;
}

/** Gives an edited line back the tabs that it was saved with, wherever the text beside them is unchanged. */
export function withTabsOf(saved: string, edited: string): string {
  let [restored, at] = ["", 0];
  for (const [typed, read] of saved.includes("\t") ? piecesOf(saved) : []) {
    const text = typed.replace("\t", "");
    // An indent must be where it was. Further on, the last character before a tab is enough to find it by.
    const sought = text === "" ? read : read.slice(text.length - 1);
    const found =
      text === ""
        ? edited.startsWith(read, at)
          ? at
          : -1
        : edited.indexOf(sought, edited.startsWith(read, at) ? at + text.length - 1 : at);
    if (found < 0 || text === typed) continue;
    restored += `${edited.slice(at, found + Number(text !== ""))}\t`;
    at = found + sought.length;
  }
  const result = restored + edited.slice(at);
  return withoutTabs(result).search(/\S/) === edited.search(/\S/) ? result : edited;
}
