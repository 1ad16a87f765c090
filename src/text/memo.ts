const MOST_REMEMBERED = 20_000;
const LONGEST_KEY = 12;

/**
 * Remembers what a pure function gives for each short word, since a text has few that differ. A longer string may
 * be a view into its whole document, which it would keep in memory.
 */
export function remembering<T>(compute: (word: string) => T): (word: string) => T {
  const known = new Map<string, T>();
  return (word) => {
    let value = known.get(word);
    if (value !== undefined) return value;
    value = compute(word);
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (word.length <= LONGEST_KEY) known.set(word, value);
    return value;
  };
}
