import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { ConvertOptions, Style } from "../../options.js";
import { Archive } from "../../publish/archive.js";
import { convertedFormat, type FormatName } from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read } from "../../read/index.js";
import { STYLE_RULES } from "../../styles.js";
import { stemOf } from "../../text/file-names.js";
import type { Input } from "./inputs.js";
import { hasExtension } from "./paths.js";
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
    const opened = open(readLimited(path), encoding);
    const earlierFormat = from ? undefined : convertedFormat(opened.text);
    if (earlierFormat) return earlierFormat;
    return read(opened, all, []).isRst && !from ? "rst" : "text";
  } catch {
    return undefined;
  }
}

/** The archive of each folder: its files that are pages in a style, or will be once converted. */
export class Siblings {
  private readonly archives = new Map<string, Archive>();

  constructor(private readonly taking: Taking) {}

  archiveOf(path: string, style: Style): Archive {
    const folder = dirname(path);
    const key = `${style} ${resolve(folder)}`;
    const archive = this.archives.get(key) ?? this.listed(folder, style);
    this.archives.set(key, archive);
    return archive;
  }

  /** The finished pages beside the files that a search found, which have no plain text any more. */
  finishedBeside(inputs: Input[], style: Style): Input[] {
    const searched = inputs.filter(({ foundBy }) => foundBy !== undefined);
    const oneInEach = new Map(searched.map((input) => [dirname(input.path), input]));
    return [...oneInEach].flatMap(([folder, { relative, foundBy }]) => {
      const names = namesIn(folder);
      const sources = new Set(names.filter((name) => hasExtension(name, [".txt"])).map(stemOf));
      return names
        .filter((name) => name.endsWith(STYLE_RULES[style].suffix) && !sources.has(stemOf(name)))
        .map((name) => join(folder, name))
        .filter((path) => this.isPage(path, style))
        .map((path) => ({ path, relative: join(dirname(relative), basename(path)), foundBy }));
    });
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
