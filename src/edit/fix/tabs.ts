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

/**
 * Where an edited line has a piece that ended in a tab, from `at` on: the tab's place, and the end
 * of its spaces.
 */
function findTab(
  edited: string,
  at: number,
  text: string,
  read: string,
): [start: number, end: number] | undefined {
  const isInPlace = edited.startsWith(read, at);
  if (isInPlace) return [at + text.length, at + read.length];
  // An indent must be where it was. Further on, the last character before a tab is enough to find
  // it by.
  if (text === "") return undefined;
  const sought = read.slice(text.length - 1);
  const found = edited.indexOf(sought, at);
  return found < 0 ? undefined : [found + 1, found + sought.length];
}

/**
 * Gives an edited line back the tabs that it was saved with, wherever the text beside them is
 * unchanged.
 */
export function withTabsOf(saved: string, edited: string): string {
  let [restored, at] = ["", 0];
  for (const [typed, read] of saved.includes("\t") ? piecesOf(saved) : []) {
    const tab = typed.endsWith("\t") && findTab(edited, at, typed.slice(0, -1), read);
    if (!tab) continue;
    restored += `${edited.slice(at, tab[0])}\t`;
    at = tab[1];
  }
  const result = restored + edited.slice(at);
  return withoutTabs(result).search(/\S/) === edited.search(/\S/) ? result : edited;
}
