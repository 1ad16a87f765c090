import { applyChange, type Change } from "../config/changes.js";
import { optionsOf } from "../config/files.js";
import type { Config } from "../config/formats.js";
import type { ConvertOptions } from "../options.js";
import { bytesOf } from "../read/decode/code-pages.js";
import type { Correction } from "./corrections/correction.js";
import { Sheet } from "./sheet.js";
import type { Site, SiteDocument } from "./site.js";

/** Enough for a document as it is, and for a preview of each reading. */
const KEPT_SHEETS = 12;
const STEADYING_ROUNDS = 4;
const TROUBLE = new Set(["stale-answer", "literal-fallback", "text-lost", "too-deep"]);

interface Attempt {
  changes: Change[];
  sheet: Sheet;
}

export interface Success extends Attempt {
  /** The one that was asked for, or what it retreated to. */
  correction: Correction;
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
    const [earlier] = this.sheets.values();
    const sheet = this.sheets.get(key) ?? new Sheet(this.source, options, earlier);
    this.sheets.delete(key);
    this.sheets.set(key, sheet);
    const [oldest = key] = this.sheets.keys();
    if (this.sheets.size > KEPT_SHEETS) this.sheets.delete(oldest);
    return sheet;
  }

  private tryOut(config: Config, changes: Change[]): Attempt {
    return { changes, sheet: this.sheet(changes.reduce(applyChange, config)) };
  }

  /** Whether an attempt does what was asked, and makes no trouble. */
  private succeeds(config: Config, { isDone }: Correction, { changes, sheet }: Attempt): boolean {
    const isHarmless = troublesOf(sheet) <= troublesOf(this.sheet(config));
    return changes.length > 0 && isDone(sheet) && isHarmless;
  }

  /** To hold one block in place may move the next, so this takes several rounds. */
  private steadied(config: Config, correction: Correction, attempt: Attempt): Success {
    let found: Success = { ...attempt, correction };
    for (let round = 0; round < STEADYING_ROUNDS; round++) {
      const before = found.sheet;
      const more = correction.steady?.(before) ?? [];
      const next = this.tryOut(config, [...found.changes, ...more]);
      if (next.sheet === before || !this.succeeds(config, correction, next)) break;
      const isRestored = (line: number): boolean =>
        before.parts.get(line)?.reading !== next.sheet.parts.get(line)?.reading;
      const held = found.held ?? [...next.sheet.answers.keys()].find(isRestored);
      found = { ...next, correction, held };
    }
    return found;
  }

  /** The first way that succeeds, with the sheet that it gives. */
  attempt(config: Config, correction: Correction): Success | undefined {
    let attempt: Attempt | undefined;
    for (const way of correction.ways) {
      attempt = this.tryOut(config, way);
      if (this.succeeds(config, correction, attempt))
        return this.steadied(config, correction, attempt);
    }
    const lesser = attempt && correction.retreat?.(attempt.sheet);
    return lesser && this.attempt(config, lesser);
  }
}
