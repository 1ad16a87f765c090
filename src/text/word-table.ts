const [LOWER_A, LOWER_Z, CASE_BIT] = [0x61, 0x7a, 0x20];
/** This many letters, and the case of the first, fit in a small integer. */
const PACKED_LETTERS = 5;

/**
 * For a word of ASCII letters with no capital but perhaps its first, a number made of its first letters and its
 * length. For any other stretch of text, zero.
 */
function keyOf(text: string, start: number, end: number): number {
  let key = text.charCodeAt(start) & CASE_BIT ? 2 : 1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at) | (at === start ? CASE_BIT : 0);
    if (code < LOWER_A || code > LOWER_Z) return 0;
    if (at < start + PACKED_LETTERS) key = key * 27 + (code - LOWER_A + 1);
  }
  return end > start ? key * 16 + Math.min(end - start, 15) : 0;
}

/** Looks up plain words where they stand in a text. To cut each word out and hash it costs several times as much. */
export class WordTable<Value> {
  private readonly entries = new Map<number, [word: string, value: Value][]>();

  /** `otherwise` is the value of a plain word that is not listed. */
  constructor(
    values: Iterable<[string, Value]>,
    private readonly otherwise: Value,
  ) {
    for (const entry of values) {
      const key = keyOf(entry[0], 0, entry[0].length);
      this.entries.set(key, [...(this.entries.get(key) ?? []), entry]);
    }
  }

  /** Nothing, if the stretch is not a plain word. */
  at(text: string, start: number, end: number): Value | undefined {
    const key = keyOf(text, start, end);
    const alike = key === 0 ? undefined : this.entries.get(key);
    if (!alike) return key === 0 ? undefined : this.otherwise;
    const entry =
      end - start > PACKED_LETTERS
        ? alike.find(({ 0: word }) => text.startsWith(word, start))
        : alike[0];
    return entry ? entry[1] : this.otherwise;
  }
}
