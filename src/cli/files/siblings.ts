import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ConvertOptions, Style } from "../../options.js";
import { Archive } from "../../publish/archive.js";
import { convertedFormat, type FormatName } from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read } from "../../read/index.js";
import { STYLE_RULES } from "../../styles.js";
import { stemOf } from "../../text/file-names.js";
import type { Input } from "./inputs.js";
import { isGeneratedIndex, sourceEncoding } from "./own-pages.js";
import { hasExtension } from "./paths.js";
import { isFolder } from "./patterns.js";
import { readLimited } from "./read-file.js";

/** What decides, besides a file itself, whether a run makes a page of it. */
export interface Taking {
  encoding: string | undefined;
  from?: ConvertOptions["from"];
  /** Files with no header are taken too. */
  all: boolean;
  isIgnored(path: string): boolean;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // A file can be readable in a folder that cannot be listed. It then has no siblings.
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export type Content = FormatName | "text";

/** What a file holds; nothing, if a search would pass over it or could not read it. */
export function contentOf(
  path: string,
  { encoding, from, all }: Omit<Taking, "isIgnored">,
): Content | undefined {
  try {
    const bytes = readLimited(path);
    const opened = open(bytes, sourceEncoding(bytes, encoding));
    const earlierFormat = from ? undefined : convertedFormat(opened.text);
    if (earlierFormat) return earlierFormat;
    return read(opened, { allowHeaderless: all, from }, []).isRst ? "rst" : "text";
  } catch {
    return undefined;
  }
}

/** The archive of each folder: its files that are pages in a style, or will be once converted. */
export class Siblings {
  private readonly archives = new Map<string, Archive>();

  constructor(private readonly taking: Taking) {}

  archiveOf(path: string, style: Style): Archive {
    return this.archiveIn(dirname(path), style);
  }

  private archiveIn(folder: string, style: Style): Archive {
    const key = `${style} ${resolve(folder)}`;
    const archive = this.archives.get(key) ?? this.listed(folder, style);
    this.archives.set(key, archive);
    return archive;
  }

  /**
   * The inputs, and the finished pages in each folder where a search found a page, since links lead
   * to them. A page that will be made again from its plain text is left out, and so is an index.
   */
  withFinishedPages(inputs: Input[], style: Style): Input[] {
    const { suffix } = STYLE_RULES[style];
    const isFound = ({ foundBy }: Input): boolean => foundBy !== undefined;
    // With `--from`, a glob may well mean files that have the suffix of a page.
    const isFinished = ({ path, foundBy }: Input): boolean =>
      foundBy !== undefined &&
      path.endsWith(suffix) &&
      (!this.taking.from || isFolder(foundBy) === true);
    const kept = inputs.filter((input) => !isFinished(input));
    const oneInEach = new Map<string, Input>();
    for (const input of inputs.filter(isFound)) {
      const folder = dirname(input.path);
      if (!oneInEach.has(folder) && this.isPage(input.path, style)) oneInEach.set(folder, input);
    }
    const paths = new Set(kept.map(({ path }) => resolve(path)));
    const finished = [...oneInEach].flatMap(([folder, { relative, foundBy }]) =>
      this.finishedIn(folder, style).map((name) => ({
        path: join(folder, name),
        relative: join(dirname(relative), name),
        foundBy,
        isFinished: true,
      })),
    );
    return kept.concat(finished.filter(({ path }) => !paths.has(resolve(path))));
  }

  private finishedIn(folder: string, style: Style): string[] {
    const pages = this.archiveIn(folder, style).pages();
    const isSource = (name: string): boolean => hasExtension(name, [".txt"]);
    const sources = new Set(pages.filter(isSource).map(stemOf));
    return pages.filter(
      (name) => !sources.has(stemOf(name)) && !isGeneratedIndex(join(folder, name)),
    );
  }

  private listed(folder: string, style: Style): Archive {
    const verdicts = new Map<string, boolean>();
    return new Archive(namesIn(folder), (name) => {
      const isPage = verdicts.get(name) ?? this.isPage(join(folder, name), style);
      verdicts.set(name, isPage);
      return isPage;
    });
  }

  private isPage(path: string, style: Style): boolean {
    const { suffix, format } = STYLE_RULES[style];
    if (!hasExtension(path, [".txt"]) && !path.endsWith(suffix)) return false;
    if (this.taking.isIgnored(path) || !isFile(path)) return false;
    if (path.endsWith(suffix)) return true;
    const content = contentOf(path, this.taking);
    return content === "text" || content === format;
  }
}
