import type { Block } from "../document.js";
import { checkCount, checkNesting } from "../limits.js";
import type { Habits } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import type { Answers } from "./answers/index.js";
import { Chooser } from "./choose.js";
import { type Built, build, type Proposal } from "./construct.js";
import type { Choices } from "./doubts/choices.js";
import { shapeOf } from "./line-shape.js";
import { marginUnder } from "./margin.js";
import type { Outline } from "./outline.js";
import {
  type Container,
  type Place,
  placeAt,
  type Reader,
  type Scope,
  type Setting,
} from "./place.js";
import { findRuns } from "./runs.js";
import { titleForms } from "./title-forms.js";

/** Is told the first line of each block, with a value that the members of its run share. */
export type Observer = (line: number, run: object | undefined) => void;

/** Is shown each choice that the driver makes, for `npm run explain`. */
export type Witness = (place: Place, proposals: Proposal[]) => void;

function settingOf(margin: number, sectionMargin: number, outline: Outline): Setting {
  return { margin, sectionMargin, outline, previous: undefined };
}

function settingAfter(before: Setting, { blocks, changes }: Built): Setting {
  return {
    margin: changes?.margin ?? before.margin,
    sectionMargin: changes?.sectionMargin ?? before.sectionMargin,
    outline: changes?.outline ?? before.outline,
    previous: blocks.at(-1)?.kind ?? before.previous,
  };
}

/** Goes through a document block by block: it chooses, applies answers and notes its choices. */
export class Driver implements Reader {
  private readonly chooser = new Chooser();
  /** The blocks and table cells read so far. */
  private count = 0;

  constructor(
    private readonly habits: Habits,
    private readonly answers: Answers,
    private readonly choices: Choices,
    private readonly observe: Observer | undefined,
    private readonly witness: Witness | undefined,
  ) {}

  /** Titles are found first and each section is read apart, so no mistake outlives its section. */
  readDocument(lines: Measured[]): Block[] {
    const document = this.scopeOf("document", lines, undefined);
    const { bodyIndent } = this.habits;
    const blocks: Block[] = [];
    let setting = settingOf(bodyIndent, bodyIndent, []);
    let margin = marginUnder(document, 0, 0);
    for (let from = 0; from < lines.length; ) {
      const { at, proposals } = this.nextTitle(document, setting, from);
      const section = this.scopeOf("section", lines.slice(from, at), undefined);
      const { outline } = this.readScope(
        section,
        settingOf(margin, margin, setting.outline),
        blocks,
      );
      if (at === lines.length) break;
      // The title's level depends on the subtitles that were found since it was weighed.
      const place = placeAt(document, { ...setting, outline }, at);
      const title = this.readBlock(
        place,
        proposals.map((each) => ({ ...each, place })),
      );
      blocks.push(...title.blocks);
      setting = settingAfter(place, title);
      margin = setting.margin;
      from = title.end;
    }
    return blocks;
  }

  readWithin(place: Place, container: Container, lines: Measured[], margin: number): Block[] {
    const scope = this.scopeOf(container, lines, place.scope);
    const setting = settingOf(margin, Math.min(margin, place.sectionMargin), place.outline);
    const blocks: Block[] = [];
    this.readScope(scope, setting, blocks);
    // An array that has grown keeps spare room, and a document may have very many of these.
    return blocks.slice();
  }

  readingsOf(place: Place): Proposal[] {
    return this.chooser.readingsOf(place);
  }

  knownStart(line: Measured): "title" | "block" | undefined {
    const answer = this.answers.at(line);
    if (answer?.as === "title") return "title";
    return answer || line.patchLength > 0 ? "block" : undefined;
  }

  private scopeOf(container: Container, lines: Measured[], parent: Scope | undefined): Scope {
    return {
      reader: this,
      habits: this.habits,
      container,
      depth: parent ? parent.depth + 1 : 0,
      isInTable: container === "cell" || parent?.isInTable === true,
      lines,
      runs: findRuns(lines, container === "document" ? titleForms(this.habits) : shapeOf),
    };
  }

  private weigh(place: Place): Proposal[] {
    const proposals = this.readingsOf(place);
    this.witness?.(place, proposals);
    this.choices.noteReadings(place, proposals);
    return proposals;
  }

  /** The next line that opens a section, with its readings; or the end of the document. */
  private nextTitle(
    document: Scope,
    setting: Setting,
    from: number,
  ): { at: number; proposals: Proposal[] } {
    const { lines, runs } = document;
    for (let at = from; at < lines.length; at++) {
      if (!runs[at] && !this.answers.at(lines[at])) continue;
      const place = placeAt(document, setting, at);
      const proposals = this.weigh(place);
      if (this.answers.opensSection(place, place.run && proposals[0])) return { at, proposals };
    }
    return { at: lines.length, proposals: [] };
  }

  /** Adds the blocks of a scope to `blocks`, and returns the setting after the last. */
  private readScope(scope: Scope, opening: Setting, blocks: Block[]): Setting {
    let setting = opening;
    for (let at = 0; at < scope.lines.length; ) {
      const place = placeAt(scope, setting, at);
      checkNesting(scope.depth, place.line.number);
      const built = this.readBlock(place, this.weigh(place));
      for (const block of built.blocks) blocks.push(block);
      setting = settingAfter(setting, built);
      at = built.end;
    }
    return setting;
  }

  private readBlock(place: Place, proposals: Proposal[]): Built {
    const built = this.buildChosen(place, proposals);
    const block = built.blocks[0];
    if (block?.kind === "table") for (const row of block.rows) this.count += row.cells.length;
    else this.count++;
    checkCount("blocks and table cells", this.count, place.line.number);
    this.observe?.(place.line.number, place.run);
    return built;
  }

  /** Builds what an answer asks for here, and otherwise the best reading. */
  private buildChosen(place: Place, proposals: Proposal[]): Built {
    const best = proposals[0];
    if (!best) throw new RangeError(`no reading for line ${place.line.number}`);
    const answered = this.answers.apply(place, best);
    const built = answered?.built ?? build(best);
    const last = built.blocks[0]?.last ?? place.line.number;
    this.choices.noteBlock(place, { last, reading: best.construct.reading, answered });
    return built;
  }
}
