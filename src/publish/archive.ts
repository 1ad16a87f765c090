import { stemOf } from "../text/file-names.js";

/** What the name of a file says of its place in a series. */
export interface NumberedName {
  /** In lower case: "pep" in `pep-0008.txt`. It is empty in `114-storage.txt`. */
  prefix: string;
  /** As they stand, with any leading zeros. */
  digits: string;
}

/** "114-storage" and "pep-0008 style"; but not "2004-05-01" or "2004 minutes". */
const NUMBERED_STEM = /^(?:([A-Za-z]+)[-_]?)?(\d{1,5})(?:$|[-_](?!\d\d(?:\D|$))|(?<=\D\d+) )/;

/** A date, as in `2020-05-notes.txt`, is no number. */
export function numberIn(name: string): NumberedName | undefined {
  const [, prefix = "", digits] = NUMBERED_STEM.exec(stemOf(name)) ?? [];
  return digits === undefined ? undefined : { prefix: prefix.toLowerCase(), digits };
}

const keyOf = (prefix: string, number: number): string => `${prefix} ${number}`;

function addTo(lists: Map<string, string[]>, key: string, name: string): void {
  const list = lists.get(key);
  if (list) list.push(name);
  else lists.set(key, [name]);
}

/** The files of one folder, to which its documents may link. A page is known by its stem. */
export class Archive {
  private readonly byStem = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();

  /** `isPage` tells which files are, or will be, pages. It is asked only of those mentioned. */
  constructor(
    private readonly names: readonly string[],
    private readonly isPage: (name: string) => boolean = () => true,
  ) {
    for (const name of names) {
      addTo(this.byStem, stemOf(name), name);
      const numbered = numberIn(name);
      if (numbered) addTo(this.byNumber, keyOf(numbered.prefix, Number(numbered.digits)), name);
    }
  }

  /** The names of all the files that are pages. */
  pages(): string[] {
    return this.names.filter((name) => this.isPage(name));
  }

  /** Whether the folder holds anything of this very name, be it a page or a subfolder. */
  lists(name: string): boolean {
    return this.byStem.get(stemOf(name))?.includes(name) ?? false;
  }

  has(stem: string): boolean {
    return this.byStem.get(stem)?.some((name) => this.isPage(name)) ?? false;
  }

  /** The page of this number, unless several have it. `pep-0001` outranks `pep-0001-draft`. */
  numbered(prefix: string, number: number): string | undefined {
    const names = this.byNumber.get(keyOf(prefix, number)) ?? [];
    const stems = [...new Set(names.filter((name) => this.isPage(name)).map(stemOf))];
    const bare = stems.filter((stem) => stem.endsWith(numberIn(stem)?.digits ?? ""));
    const candidates = bare.length > 0 ? bare : stems;
    return candidates.length === 1 ? candidates[0] : undefined;
  }
}

/** Where a document stands: the name of its file, if it has one, and the files beside it. */
export interface Home {
  fileName: string | undefined;
  archive: Archive;
}
