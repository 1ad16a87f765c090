import { applyChange, type Change } from "../config/changes.js";
import { optionsOf } from "../config/files.js";
import type { Config } from "../config/formats.js";
import type { ConvertOptions } from "../options.js";
import { bytesOf } from "../read/decode/code-pages.js";
import type { Correction } from "./corrections.js";
import { Sheet } from "./sheet.js";
import type { Site, SiteDocument } from "./site.js";

/** Enough for a document as it is, and for a preview of each reading. */
const KEPT_SHEETS = 12;
const STEADYING_ROUNDS = 4;
const TROUBLE = new Set(["stale-answer", "literal-fallback", "text-lost", "too-deep"]);

interface Attempt {
  changes: Change[];
  sheet: Sheet;
  /** A block outside the correction that it would have changed, and that now has an answer. */
  held?: number;
}

const troublesOf = ({ result }: Sheet): number =>
  result.diagnostics.filter(({ code }) => TROUBLE.has(code)).length;

export function reviewOptions(
  { style, encoding, from, archives }: Pick<Site, "style" | "encoding" | "from" | "archives">,
  config: Config,
  { key, home }: Pick<SiteDocument, "key" | "home">,
): ConvertOptions {
  return {
    ...optionsOf(config, key),
    ...(home && { fileName: home.fileName, siblings: archives?.[home.archive] }),
    style: style ?? config.style,
    encoding,
    from,
    allowHeaderless: true,
  };
}

/** Converts one document under any configuration, and remembers the last few results. */
export class Desk {
  private readonly source: Uint8Array;
  private readonly sheets = new Map<string, Sheet>();

  constructor(
    private readonly site: Site,
    readonly document: SiteDocument,
  ) {
    this.source = bytesOf(atob(document.source));
  }

  sheet(config: Config): Sheet {
    const options = reviewOptions(this.site, config, this.document);
    const key = JSON.stringify(options);
    const sheet =
      this.sheets.get(key) ?? new Sheet(this.source, options, this.sheets.values().next().value);
    this.sheets.delete(key);
    this.sheets.set(key, sheet);
    if (this.sheets.size > KEPT_SHEETS) this.sheets.delete(this.sheets.keys().next().value ?? key);
    return sheet;
  }

  /** The first way that does what was asked and makes no trouble, with the sheet that it gives. */
  attempt(config: Config, { ways, isDone, steady }: Correction): Attempt | undefined {
    const troubles = troublesOf(this.sheet(config));
    const tried = (changes: Change[]): Attempt | undefined => {
      const sheet = changes[0] && this.sheet(changes.reduce(applyChange, config));
      return sheet && isDone(sheet) && troublesOf(sheet) <= troubles
        ? { changes, sheet }
        : undefined;
    };
    for (const way of ways) {
      let found = tried(way);
      // To hold one block in place may move the next.
      for (let round = 0; found && round < STEADYING_ROUNDS; round++) {
        const more: Change[] = steady?.(found.sheet) ?? [];
        const steadied: Attempt | undefined = more[0] && tried([...found.changes, ...more]);
        if (!steadied || steadied.sheet === found.sheet) break;
        const before: Sheet = found.sheet;
        const isRestored = (line: number): boolean =>
          before.parts.get(line)?.reading !== steadied.sheet.parts.get(line)?.reading;
        found = {
          ...steadied,
          held: found.held ?? [...steadied.sheet.answers.keys()].find(isRestored),
        };
      }
      if (found) return found;
    }
    return undefined;
  }
}
