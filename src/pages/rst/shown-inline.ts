import { nameKey } from "../../rst/references.js";
import type { Region } from "../../rst/regions.js";
import { type MarkupSpan, unescaped, withSpansShown } from "../../rst/spans.js";
import { lineEndsOf } from "../../text/matches.js";
import {
  PAGE_SIGN,
  shownLowered,
  shownRaised,
  signed,
  signedLink,
  signedNoteLabel,
  withPlainSpace,
} from "../shown.js";

/** "words <target>", or the target alone, in a role or a link. */
const WORDS_AND_TARGET = /^(?:(.*\S)\s+)?(?<!\\)<([^<>]*)>$/s;
const NAMED_TARGET = /^\.\. +_(`[^`]+`|(?:[^:\\]|\\.)+):(.*)$/s;
const UNNAMED_ADDRESS = /^(?:\.\. +__:|__ )(.*)$/s;
const SUBSTITUTION = /^\.\. +\|([^|]+)\| +(replace|unicode) ?::(.*)$/s;
/** "U+00A9" or "0xA9"; and the comment that may follow such codes. */
const CHARACTER_CODE = /(?:U\+|0?x)([\da-f]{1,5})\s*|\.\. .*|\n.*/gi;
const SPACE = /\s+/g;
const NUMBERED_ROLES = ["pep", "rfc"];
const PAGE_ROLES = ["doc", "ref", "term", "download"];
/** Sphinx shows these with "()". */
const CALL_ROLE = /(?:^|:)(?:func|meth)$/;
/** "!" turns a link off, and "~" leaves only the last part of a name. */
const HIDDEN_OPENING = /^!|^~(?:\w*\.)*/;

/** The roles that have no target. */
const PLAIN_ROLES: [names: RegExp, show: (inner: string) => string][] = [
  // Only in these is a backslash no escape.
  [/^(?:code|math)$/, (inner) => signed("code", inner)],
  [/^(?:literal|file|samp|kbd|command|program)$/, (inner) => signed("code", unescaped(inner))],
  [
    /^(?:|emphasis|strong|title|dfn|abbr|guilabel)$/,
    (inner) => signed("emphasis", unescaped(inner)),
  ],
  [/^sup(?:erscript)?$/, (inner) => shownRaised(unescaped(inner))],
  [/^sub(?:script)?$/, (inner) => shownLowered(unescaped(inner))],
  [/^menuselection$/, (inner) => unescaped(inner).replaceAll("-->", PAGE_SIGN.edge)],
];

function charactersOf(codes: string): string {
  const character = (_: string, code?: string): string =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : "";
  return withPlainSpace(codes.trim().replace(CHARACTER_CODE, character));
}

/** What the targets and the substitutions of a page stand for. */
export class Definitions {
  private readonly addresses = new Map<string, string>();
  private readonly anonymous: string[] = [];
  private readonly replacements = new Map<string, string>();
  private anonymousUsed = 0;

  constructor(regions: Region[]) {
    for (const { text } of regions.filter(
      ({ kind }) => kind === "target" || kind === "directive",
    )) {
      const [, unnamed] = UNNAMED_ADDRESS.exec(text) ?? [];
      const [, name, address = ""] = NAMED_TARGET.exec(text) ?? [];
      const [, replaced, how, replacement = ""] = SUBSTITUTION.exec(text) ?? [];
      if (unnamed !== undefined) this.anonymous.push(unnamed);
      else if (name) this.addresses.set(nameKey(unescaped(name).replaceAll("`", "")), address);
      else if (replaced)
        this.replacements.set(
          nameKey(replaced),
          how === "unicode" ? charactersOf(replacement) : replacement.trim(),
        );
    }
  }

  /** An empty address is a place on the site. An anonymous link takes the next such target. */
  addressOf(name: string, isAnonymous: boolean): string {
    if (!isAnonymous) return this.resolved(this.addresses.get(nameKey(name)) ?? "");
    this.anonymousUsed++;
    return this.resolved(this.anonymous[this.anonymousUsed - 1] ?? "");
  }

  /** A target may be another's name, as in `words <name_>`_. */
  resolved(target: string): string {
    const alias = nameKey(target.trim().slice(0, -1).replaceAll("`", ""));
    const address = (target.trim().endsWith("_") && this.addresses.get(alias)) || target;
    return unescaped(address).replace(SPACE, "");
  }

  replacementOf(name: string): string | undefined {
    return this.replacements.get(nameKey(name));
  }
}

/** A note that numbers itself shows a number, where its source may have had its name. */
export function shownNoteLabel(label: string): string {
  const numbersItself = label.startsWith("#") || label === "*";
  return numbersItself ? signed("label", signed("unseen", label.slice(1))) : signedNoteLabel(label);
}

function shownRole({ role: name = "", inner }: MarkupSpan): string {
  const role = name.toLowerCase();
  const show = PLAIN_ROLES.find(([names]) => names.test(role))?.[1];
  if (show) return show(inner);
  const [, words, target = ""] = WORDS_AND_TARGET.exec(inner) ?? [];
  if (NUMBERED_ROLES.includes(role)) {
    const [number = ""] = (words ? target : inner).split("#");
    if (words) return signedLink(unescaped(words), `${role}:${number}`);
    return `${role.toUpperCase()} ${signedLink(number, "")}`;
  }
  const shown = unescaped(words ?? inner.replace(HIDDEN_OPENING, ""));
  if (PAGE_ROLES.includes(role)) return signedLink(shown, "");
  return signed("code", shown) + (CALL_ROLE.test(role) ? signed("unseen", "()") : "");
}

function shownLink({ inner, end }: MarkupSpan, text: string, definitions: Definitions): string {
  const [, words, target] = WORDS_AND_TARGET.exec(inner) ?? [];
  if (target === undefined) {
    const name = unescaped(inner);
    return signedLink(name, definitions.addressOf(name, text.endsWith("__", end)));
  }
  const address = definitions.resolved(target);
  const breaks = lineEndsOf(inner.slice(words?.length));
  return signedLink(words ? unescaped(words) : address, address) + breaks;
}

function shownSpan(span: MarkupSpan, text: string, definitions: Definitions): string {
  const { kind, inner } = span;
  switch (kind) {
    case "literal":
      return signed("code", inner);
    case "emphasis":
      return signed("emphasis", unescaped(inner));
    case "role":
      return shownRole(span);
    case "citation":
      return shownNoteLabel(inner);
    case "link":
    case "reference":
      return shownLink(span, text, definitions);
    case "substitution": {
      const replacement = definitions.replacementOf(inner);
      return replacement ? shownInline(replacement, new Definitions([])) : `|${inner}|`;
    }
    case "unclosed":
      return inner;
  }
}

export function shownInline(text: string, definitions: Definitions): string {
  return withSpansShown(text, (span) => shownSpan(span, text, definitions));
}
