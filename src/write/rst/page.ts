import type { SphinxLinks } from "./sphinx.js";

/** Lines of reST, each with the source line that it came from. */
export class Page {
  readonly lines: string[] = [];
  readonly origins: number[] = [];
  private indent = "";
  /** Markers that wait for the next line, in place of its indent. */
  private opening: string | undefined;

  /** Only a page of a site has `links`. */
  constructor(readonly links?: SphinxLinks) {}

  get isIndented(): boolean {
    return this.indent !== "";
  }

  add(text: string, origin: number): void {
    this.lines.push(text ? (this.opening ?? this.indent) + text : (this.opening?.trimEnd() ?? ""));
    this.origins.push(origin);
    this.opening = undefined;
  }

  addAll(lines: string[], firstOrigin: number, lastOrigin: number): void {
    for (const [index, line] of lines.entries())
      this.add(line, Math.min(firstOrigin + index, lastOrigin));
  }

  skip(count = 1): void {
    for (let added = 0; added < count; added++) this.add("", this.origins.at(-1) ?? 1);
  }

  /** What `write` adds hangs from the marker, which may be plain space. */
  hang(marker: string, write: () => void, indent = marker.length): void {
    const outer = this.indent;
    this.opening = (this.opening ?? outer) + marker;
    this.indent = outer + " ".repeat(indent);
    write();
    this.indent = outer;
    this.opening = undefined;
  }
}
