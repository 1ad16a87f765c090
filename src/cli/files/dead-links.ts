import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { PageFormat } from "../../pages/format.js";
import { FORMAT_SUFFIXES, type FormatName } from "../../read/converted.js";
import { PAGE_SUFFIXES, stemOf } from "../../text/file-names.js";
import type { Input } from "./inputs.js";
import { pageNamed, partsOfAddress } from "./link-targets.js";
import { pageText } from "./own-pages.js";
import { pageFormat } from "./page-formats.js";
import { hasExtension, isNamedAsPage, withExtension } from "./paths.js";
import { readLimited, STANDARD_INPUT } from "./read-file.js";

/** A page as it is, or as it will be once converted. */
export interface LinkingPage {
  input: Input;
  format: FormatName;
  text: string;
  origins: number[];
  /** Tells by its stem whether a file beside it is a page, or will be one. */
  hasSibling(stem: string): boolean;
}

const ALWAYS_THERE = ["", "top"];

/** Finds the links that lead nowhere. A page of the run counts under the name that it will have. */
export class LinkChecker {
  private readonly texts = new Map<string, string>();
  private readonly anchors = new Map<string, Set<string> | undefined>();

  constructor(pages: LinkingPage[]) {
    for (const { input, format, text } of pages) {
      const path = resolve(withExtension(input.path, FORMAT_SUFFIXES[format]));
      const isFinished = path === resolve(input.path);
      if (isFinished || !existsSync(path)) this.texts.set(path, text);
    }
  }

  async deadLinks(page: LinkingPage): Promise<Diagnostic[]> {
    const format = await pageFormat(page.format);
    const ownAnchors = format.anchorsOf?.(page.text);
    return format.linksOf(page.text).flatMap(({ address, line }) => {
      const fault = ownAnchors
        ? this.faultOfAddress(address, page, ownAnchors, format)
        : this.faultOfName(address, page);
      if (fault === undefined) return [];
      const message = `the link to "${address}" is dead: ${fault}`;
      return diagnostic("dead-link", page.origins[line - 1] ?? line, message);
    });
  }

  /** Standard input has no folder in which to look. */
  private isThere(path: string, { input, hasSibling }: LinkingPage): boolean {
    if (input.path === STANDARD_INPUT || this.texts.has(path) || existsSync(path)) return true;
    const isBeside = dirname(path) === resolve(dirname(input.path));
    const mayBeWritten = isBeside && hasExtension(input.path, [".txt"]);
    return mayBeWritten && isNamedAsPage(path) && hasSibling(stemOf(basename(path)));
  }

  /** The name of a page in Sphinx. */
  private faultOfName(name: string, page: LinkingPage): string | undefined {
    const stem = pageNamed(name, page.input.path);
    if (stem === undefined) return undefined;
    const isThere = PAGE_SUFFIXES.some((suffix) => this.isThere(stem + suffix, page));
    return isThere ? undefined : "there is no such page";
  }

  private faultOfAddress(
    address: string,
    page: LinkingPage,
    ownAnchors: Set<string>,
    format: PageFormat,
  ): string | undefined {
    const { file, anchor = "" } = partsOfAddress(address) ?? {};
    if (file === undefined) return undefined;
    const path = resolve(dirname(page.input.path), file);
    if (file !== "" && !this.isThere(path, page)) return "there is no such file";
    if (ALWAYS_THERE.includes(anchor)) return undefined;
    const anchors = file === "" ? ownAnchors : this.anchorsAt(path, format);
    // GitHub also tries an anchor in lower case.
    const isThere = !anchors || anchors.has(anchor) || anchors.has(anchor.toLowerCase());
    return isThere ? undefined : "the page has no such heading or anchor";
  }

  /** The anchors are not known of a file that is no page, or that cannot be read. */
  private anchorsAt(path: string, format: PageFormat): Set<string> | undefined {
    if (!hasExtension(path, [format.suffix])) return undefined;
    if (this.anchors.has(path)) return this.anchors.get(path);
    try {
      const text = this.texts.get(path) ?? pageText(readLimited(path), undefined);
      this.anchors.set(path, format.anchorsOf?.(text));
    } catch {
      this.anchors.set(path, undefined);
    }
    return this.anchors.get(path);
  }
}
