// Step 1: what a word looks like, whatever document it is in. The rules say which shapes are code.
import { hasAddress } from "../text/addresses.js";
import { anyOf } from "../text/matches.js";
import { skeletonOf } from "./enclosures.js";
import {
  ABBREVIATIONS,
  BUILT_INS,
  DOMAIN,
  EXCEPTION_ENDING,
  FILE_SUFFIX,
  STAGE_DIRECTION,
} from "./lexicon.js";
import { ENTITY } from "./words.js";

/** A skeleton is the word with its brackets and strings emptied. */
type Test = (word: string, skeleton: string) => boolean;

function typed(...patterns: RegExp[]): Test {
  const pattern = anyOf(...patterns);
  return (word) => pattern.test(word);
}

function bare(...patterns: RegExp[]): Test {
  const pattern = anyOf(...patterns);
  return (_, skeleton) => pattern.test(skeleton);
}

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Of an identifier. The first that fits counts. */
const SHAPES_OF_NAMES = {
  "built-in": (word) => BUILT_INS.has(word), // None, EPIPE
  constant: typed(/^[A-Z][A-Z\d]*_[A-Z\d_]*$/), // MAX_CUPS
  underscored: typed(/[A-Za-z].*_|_.*[A-Za-z]/), // pot_size
  exception: typed(new RegExp(`^[A-Z]\\w*[a-zA-Z]${EXCEPTION_ENDING}s?$`), /^[A-Z]+Errors?$/), // LidError
  camel: typed(/^[a-z]{2,}[A-Z][a-z]|^c[A-Z][a-z]{3}|^[a-z]{3,}IDs?$/), // fillPot
  prefixed: typed(/^[A-Z][a-zA-Z][A-Z]\w*[a-z][A-Z][a-z]|^Py[A-Z][a-z]{2}/), // PyKettle, as C libraries have it
  capitals: typed(/^[A-Z]{2,}[A-Z\d]*s?$/), // POUR, USB3
  indexed: typed(/^[A-Z]{2,}[a-z]$/), // TEMPb
  humped: typed(/^[A-Z]+[a-z\d]{2,}[A-Z]|^[A-Z]+[a-z\d][A-Z]\w*[a-z\d]|^[A-Z]{2,}[a-z]{2}/), // TeaCosy
  capitalised: typed(/^[A-Z][a-z]+$/), // Sealed
  word: () => true, // kettle, x2
} satisfies Record<string, Test>;

const FILE_NAME = anyOf(
  new RegExp(`^(?:\\*|\\w[\\w.*-]{0,80})\\.${FILE_SUFFIX}$`), // brew.py
  /^\*(?:\.\w+)+$/, // *.tea
  /^[a-z]\w*(?:-\w+)+\.(?:new|old|tmp|bak|orig|lock)$/, // tea-stock.old
  /^(?:\/[a-z][\w.-]*){2}\S*(?<!['’]s)$/, // /pots/tea/(black|green), less any possessive
);
const SLASHED =
  /^(?=.*[A-Za-z]{2})(?:[A-Za-z]:(?=\\))?[\w.*$~%{}<>+-]{0,80}(?:[/\\][\w.*$~%{}<>+-]{1,80}){1,20}[/\\]?$/;
const SIGN_OF_PATH = anyOf(
  /^(?:[/~$%]|\.\.?\/|[A-Za-z]:)|\w\\\w|\/$/, // ~/pots, pots/
  /^(?![^/]*\.\w{1,4}\/\w+\.\w+$).*[\w*>]\.[a-z]{1,4}$/, // pots/lid.c, but not the two files of "a.c/b.c"
  /^[a-z].*\/(?:[\w-]{2,}\.[A-Za-z][\w.-]*|README|Makefile|Kconfig)$/, // doc/README.SPL
);
const NO_PATH = anyOf(
  /^\/(?!tmp|usr|etc|var|bin|dev|opt)[a-z]+\/$/, // /very/, an old way to stress a word
  new RegExp(`^[\\w.-]+\\.${DOMAIN}/`), // example.org/tea
  /^(?:[A-Z][A-Z\d]+\/){2,}$/, // BOIL/STEEP/, a series that a line break has cut
);
const isPath: Test = (word) =>
  FILE_NAME.test(word) || (SLASHED.test(word) && SIGN_OF_PATH.test(word) && !NO_PATH.test(word));

const DOTTED = /^[A-Za-z_][\w<>]*(?:\.[A-Za-z_][\w<>]*)*(?:\.[A-Za-z_]\w*|\.\*)$/;
const ARITHMETIC = /[\w)\]"](?:[+*%<>^]|<>)[\w(["{]/;
const BRACKETED_WORDS =
  /^[\w-]+[([](?:[A-Za-z\d-]+\s[a-z]{2,}[\s,][^=]*|[A-Za-z-]+\s[a-z]{2,})[)\]]$/;
/** "pour(int cups)", "sum(x for x in cups)" */
const DECLARES =
  /[([](?:const|unsigned|struct|char|int|long|float|double|void|not|lambda)\s|\sfor\s\w+\sin\s/;
const HOST_OR_VERSION = anyOf(
  new RegExp(`\\.${DOMAIN}$|^(?:comp|alt|sci)\\.[a-z]+\\.`),
  /^(?:[A-Z]|v?\d\w*)(?:\.(?:[A-Z]\w{0,2}|\d\w*|x))+$|^[A-Za-z]+\d(?:\.(?:\d\w*|x))+$/,
);
/** A name, and then an ending in brackets, a port or a wildcard. */
export const SUFFIXED =
  /^([\w-]+)\((?:e?s|ies|ed|ing|sic|TM|tm|R|\?|!)\)$|^(\S+\.\w+):(?:port|\d{2,5})$|^([A-Za-z_][\w.]*\w)\*$/;
export const SIGIL = /^(?:\*\*?|[&@$]|\.(?=[a-z_]|[A-Z][a-z])|[-~#?])(?=[A-Za-z_])/;
const NOT_LATIN = /[^\0-\x7f]/;

/** Of any other word. The first that fits counts. */
const SHAPES_WITH_MARKS = {
  address: (_, skeleton) => hasAddress(skeleton),
  foreign: bare(NOT_LATIN),
  starred: typed(/^\*.+\*$/),
  value: typed(
    /^-?0[xX][\da-fA-F]+L?$/, // 0xFF
    /^[ubr]{1,2}(?:".*"|'.*')$/, // b"tea"
    /^(?:[^\w\s]|\w{0,2}(?=\\))*\\[A-Za-z\d]/, // \n
    /^%(?:\(\w+\))?[-+#]?[\d.]*[a-zA-Z]$/, // %s
    /^\^?(?:\d-\d)?(?:a-[b-z]|A-[B-Z])(?:a-[b-z]|A-[B-Z]|\d-\d)+[-+/_.=]*$|^0-9(?:a-[b-z]|A-[B-Z])$/, // a-f0-9
    ENTITY, // &amp;
  ),
  operator: typed(/^(?:[=!<>+*/|&%-]=|=[:/]=|<>|<<|>>|\*\*|\/\/)$/),
  sign: typed(/^[-+*/%<>=!&|^~]{1,3}$/),
  formula: typed(
    /^[a-z]\d?-\d$|^[x-z][-/][x-z]$|^[a-z]\^[a-z]{1,2}$/, // n-1, g^xy
    /^[A-Za-z]\/[1-9]\d?$|^[A-Z](?:\|[A-Z])+$|^\d+(?:\+\d+){2,}$/, // T/2, A|B, 4+16+4
    /^[A-Za-z]{1,2}'[a-z]?_(?:\w+|\{[\w+-]+\})$/, // T'_i
  ),
  placeholder: typed(
    /^[$@%#](?:\{[^\s{}]+\}|\(\w+\))[\w/.]*$|^%[A-Za-z_]\w+%$/, // $(blend), %BLEND%
    /^(?:[\w.~/-]*\/)?\$\([a-z(./][\s\S]*\)(?:[/.][\w./-]*)?$/, // $(brew -n), /pots/$(id -u)/lid
    /^<[\w-]+>[-:,.=/+]\S*(?:<[\w-]+>\w?|\$\w?)$/, // <host>:<port>
  ),
  statement: typed(/^try(?:\/|\.\.\.)(?:except|finally|catch)(?:\/(?:finally|else))*$/),
  arities: typed(/^[a-z]\w+(?::[a-z_]\w*)?\/(?:\d|\[\d+(?:(?:,\s?|-)\d+)+\])$/), // brew/2, brew/[1,2]
  fragment: bare(/[([{](?![)\]}])|(?<![([{])[)\]}]|^<\w[^>]*$/), // a bracket lacks its partner
  English: typed(
    /^_?[A-Za-z]+_?(?:\[\*+\]|\(\*+\))$/, // kettles[*]
    /^[A-Z][A-Za-z\d]*(?:<?->[A-Za-z\d]+)+(?:'s)?$/, // Kettle->Pot
    /^[A-Za-z][a-z]+\[[A-Z]{3,}\s?\d{3,}\]$/, // teapots[RFC 2324]
    /^[A-Z]+\[S\]$|^[a-z]+\(\/[a-z]+\)$/, // HTTP[S], is(/are)
    new RegExp(`^<${STAGE_DIRECTION}>$`),
  ),
  route: typed(/^[a-z]+(?:<?->[a-z]+)+$/), // pot->lid, client->server
  braced: bare(/^\{\}$/), // {cup,1}
  tag: typed(/^<\/?[A-Za-z_][\w:.-]*\/?>$/), // <cups>
  path: isPath,
  assignment: bare(/[\w)\]"]=(?!>)|[\w)\]"](?:[!<>+*/%|&:-]=|\*\*|<<|>>)[\w(["'{-]/), // n=1
  member: bare(/\w(?:->|::)[A-Za-z_]/), // self->next_cup
  suffixed: typed(SUFFIXED), // pot_id(s), pot.local:80, pot_*
  "with aside": (word) => BRACKETED_WORDS.test(word) && !DECLARES.test(word), // descaled(that is, …)
  arithmetic: (_, skeleton) => ARITHMETIC.test(skeleton) && !DOTTED.test(skeleton), // 2*n
  flag: typed(/^--?[A-Za-z][\w-]*(?::+\w+)*$/), // --dry-run
  compound: bare(/[^-][-/](?!>)|['’]|[)\]][a-z]+$/), // non-None, fill()ed
  sigilled: typed(SIGIL), // *args
  call: bare(/(?<!\d\.)\b[A-Za-z_]\w*[*>]?(?:\(\)|\[\])|(?:""|\(\)|\[\]|\{\})\.[a-z_]/), // fill(), cups[i]
  "host or version": (word) =>
    DOTTED.test(word) && (HOST_OR_VERSION.test(word) || ABBREVIATIONS.has(word.toLowerCase())), // also e.g
  "run-on": typed(/^(?:[A-Za-z]\.)+[A-Za-z]$|^(?:[a-z]+|[A-Z])\.(?:[A-Z]\.)?[A-Z][a-z]*$/), // p.q, pot.Then
  dotted: typed(DOTTED), // pot.lid
  "underscored with marks": bare(/[A-Za-z\d]_|_[A-Za-z]/), // cups_{max}
  other: () => true,
} satisfies Record<string, Test>;

export type Shape = keyof typeof SHAPES_OF_NAMES | keyof typeof SHAPES_WITH_MARKS;

const OF_NAMES = Object.entries(SHAPES_OF_NAMES) as [Shape, Test][];
const WITH_MARKS = Object.entries(SHAPES_WITH_MARKS) as [Shape, Test][];

export function wordShapeOf(word: string): Shape {
  const skeleton = skeletonOf(word);
  const table = IDENTIFIER.test(word) ? OF_NAMES : WITH_MARKS;
  return table.find(([, fits]) => fits(word, skeleton))?.[0] ?? "other";
}
