import type { Block, Reference, Title } from "../../document.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { targetsIn } from "../targets.js";

const NOT_IN_LABEL = /[^\p{L}\p{N}.]+/gu;
const LOOSE_ENDS = /^[-.]+|[-.]+$/g;
const STOP_BEFORE_WORD = /\.+(?=-)/g;
const NUMBER_IN_SLUG = /^[\da-z](?:\d*\.\d+)+|^\d+/;
const MOST_WORDS = 4;
/** What would end a role, open its target, or turn its link off. */
const UNSAFE_IN_ROLE = /[\\`<]|^[!~]/g;

function slugOf(text: string): string {
  const slug = text.toLowerCase().replace(NOT_IN_LABEL, "-");
  return slug.replace(STOP_BEFORE_WORD, "").replace(LOOSE_ENDS, "");
}

/** "2.1" for "2.1. Lids and spouts", and "lids-and-spouts" where there is no number. */
function shortNameOf({ prose }: Title): string {
  const slug = slugOf(prose.text);
  return NUMBER_IN_SLUG.exec(slug)?.[0] ?? slug.split("-", MOST_WORDS).join("-");
}

function role(name: string, text: string, target: string): string {
  const [words, to] = [text, target].map((part) => part.replace(UNSAFE_IN_ROLE, "\\$&"));
  return `:${name}:\`${words} <${to}>\``;
}

/** The links of one page. A whole site has one set of labels, so each has the page's name. */
export class SphinxLinks {
  private readonly page: string;
  private readonly sections = new Map<Title, string>();
  private readonly cited: Set<string>;

  constructor(pageName: string, blocks: Block[]) {
    const { titles, notes } = targetsIn(blocks);
    this.page = slugOf(pageName) || "page";
    this.cited = notes;
    const uses = new Map<string, number>();
    for (const title of titles) {
      const label = slugOf(`${this.page} section ${shortNameOf(title)}`);
      const count = (uses.get(label) ?? 0) + 1;
      uses.set(label, count);
      this.sections.set(title, count === 1 ? label : `${label}--${count}`);
    }
  }

  /**
   * Sphinx warns of a footnote that nothing cites, renumbers `[#name]`, and shares `[Name]` among
   * all pages. So only a cited number is a footnote, and any other note is a labelled paragraph.
   */
  isFootnote(label: string): boolean {
    return isNumber(label) && this.cited.has(label);
  }

  labelOfTitle(title: Title): string | undefined {
    return this.sections.get(title);
  }

  labelOfNote(label: string): string | undefined {
    const key = labelKey(label);
    return this.cited.has(key) ? `${this.page}-note-${key}` : undefined;
  }

  citation(text: string, label: string): string {
    return role("ref", text, this.labelOfNote(label) ?? "");
  }

  reference({ text, target }: Reference): string {
    if (target.kind === "page") return role("doc", text, target.name);
    if (target.kind === "section") return role("ref", text, this.labelOfTitle(target.title) ?? "");
    const { series, number } = target;
    const isAsRoleShows = text === `${series.toUpperCase()} ${number}`;
    return isAsRoleShows ? `:${series}:\`${number}\`` : role(series, text, String(number));
  }
}
