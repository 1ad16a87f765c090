import type { Block, Title } from "../../document.js";
import { splitNumber, splitTag } from "../../text/sections.js";

const NOT_A_LETTER = /[^\p{L}\p{N}]+/gu;
const TRAILING_ZERO = /\.0$/;

/** A title, or an entry that names one, in parts that ignore its case and punctuation. */
export interface Heading {
  number: string | undefined;
  words: string;
  tag: string | undefined;
}

function headingOf(text: string): Heading {
  const { number, rest } = splitNumber(text);
  const { words, tag } = splitTag(rest);
  return { number, words: words.toLowerCase().replace(NOT_A_LETTER, " ").trim(), tag };
}

/** Titles by a key. One that several have leads nowhere, as a wrong link is worse than none. */
class UniqueTitles {
  private readonly titles = new Map<string, Title | undefined>();

  add(key: string | undefined, title: Title): void {
    if (key) this.titles.set(key, this.titles.has(key) ? undefined : title);
  }

  get(key: string): Title | undefined {
    return this.titles.get(key);
  }

  has(key: string): boolean {
    return this.titles.has(key);
  }
}

/** The sections of a document, by all the ways in which its text may name them. */
export class Outline {
  private readonly numbers = new UniqueTitles();
  private readonly tags = new UniqueTitles();
  private readonly wordings = new UniqueTitles();

  constructor(blocks: Block[]) {
    for (const title of blocks) {
      if (title.kind !== "title" || title.level === 0) continue;
      const { number, words, tag } = headingOf(title.prose.text);
      this.numbers.add(number, title);
      this.tags.add(tag, title);
      this.wordings.add(words, title);
      if (number) this.wordings.add(`${number}|${words}`, title);
    }
  }

  /** "2" and "2.0" are one section, unless the document has both. */
  numbered(number: string): Title | undefined {
    if (this.numbers.has(number)) return this.numbers.get(number);
    return this.numbers.get(number.replace(TRAILING_ZERO, "")) ?? this.numbers.get(`${number}.0`);
  }

  tagged(tag: string): Title | undefined {
    return this.tags.get(tag);
  }

  /** The section that an entry of a table of contents stands for. The words must agree. */
  listedAs(entry: string): Title | undefined {
    const { number, words } = headingOf(entry);
    return (number && this.wordings.get(`${number}|${words}`)) || this.wordings.get(words);
  }
}
