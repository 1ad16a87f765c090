import { measureWords, type Words } from "./words.js";

/** Marks on the scale of codeness, which runs from -1 to 1. */
export const SURELY_ENGLISH = -0.6;
export const ENGLISH = -0.4;
export const MAYBE_CODE = -0.2;
export const CODE = 0.25;

export const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"));

export const PROMPT = /^(?:>>>|[$%]|\d+>|[A-Z]:\\\S*>)(?: |$)|^> [\w:.]+\(/;
export const COMMENT = /^(?:#(?![\d)])|\/\*|\/\/|%%|<!--|"""|''')/;
export const DRAWING = /^[-+|=/\\^vV<>*_.:~ ]+$|\+--|--\+|^\|.*\|$|[-=_]{5}|[\u2500-\u257f]/;
/** Lines that no English sentence resembles, in the languages that proposals quote. */
const STATEMENT = anyOf(
  PROMPT,
  COMMENT,
  DRAWING,
  /^\.\.\.(?: |$)/,
  /^(?:async )?(?:def|class) [\w.<>]+ ?(?:\(|:$|: +(?:pass|#|\.\.\.))/,
  /^(?:import [\w.]+(?:(?:,| as) [\w.]+)*|from [\w.]+ import [\w*(].*)(?: +#.*)?$/,
  /^(?:try|else|finally|except(?: [\w.(), ]+)?):(?: +#.*)?$/,
  /^(?:pass|break|continue|end[.,;]?|(?:return|yield|raise|print|del|assert)(?: \S*[^\s.,:])?)$/,
  /^(?:typedef |(?:static|extern|struct|const|unsigned|void|int|char) .*(?:[;,({*]|\b(?:void|int|char|long)|_t)$)/,
  /^-[a-z]+\(|^@[\w.]+(?:\(|$)/, // Erlang attributes, decorators
  /^Traceback \(|^File "|^\[?(?:\w{3} +\d+ |\d{4}-\d\d-\d\d[ T])\d\d:\d\d:\d\d/, // logs
  /(?:^|[ )])[{]$|^[}\])]+[;,.]?$|\*\/$| \\$/,
  /^(?:\S+ +){1,2}::?= |^[a-z_]+: +[('"[].*['"|]/, // grammars
  /^<\/?[A-Za-z?][^<>@]*>$|^<(?<tag>\w+)[ >].*<\/\k<tag>>$/, // XML
);
const ASSIGNMENT =
  /^[*(]?[A-Za-z_$][\w.[\]'"()<>{}:-]*(?:, ?[\w.*]+\)?)* *[-+*/|&%]?= *(?:[^\s=]|$)/;
const SIGNATURE_OPENING = /^(?:[\w*]+ \*?){0,3}[\w.:]+\([^)]*,$/;
/** Shapes of code that a line of English may have by chance. */
const CODE_SHAPE = anyOf(
  /^(?:(?:if|elif|while|for|with|switch|case) .*|[a-z]+ [A-Z]\w+(?:\(.*\))?):(?: +#.*| \.\.\.)?$/,
  /^(?:if|elif|while|for|with) .*(?:[^\s:]: \S*[(=]|: \w+ [-+]?= )/,
  /^"[^"]+" .*\b[A-Z][A-Z_-]+$/, // a keyword and its arguments
  /^(?:print|assert|raise|return|yield|del) .*[>=('"[%]|^[[{].*,.*[\]}]$/,
  /^(?:cd|ls|cp|mv|rm|mkdir|cat|echo|tar|make|sudo|git|hg|svn|bzr|cvs|pip|python) .*[^.,:]$/, // a shell command
  /^"[^"]+" ?: (?:["{[\d]|\w+,?$)|^(?:\w*Error|\w+Warning|error|warning): /,
  / ->$|^; |\){3}$|^.{0,38};$/,
);
const CALL =
  /^(?:[\w*]+ ){0,3}\*?(?:[\w.:]+|\w+[A-Z_.]\w+ |\w+ (?!\([a-zA-Z]{3}))\(.*\)(?: ?-> .*|[;:,.])?$/;
const SHAPE_WEIGHT = 0.7;
const CALL_WEIGHT = 0.4;
/** With this much glue a line is a sentence, whatever its shape. */
const SENTENCE_GLUE = 3;
/** A word that judges the sample beside it: "Good:  x = 1". */
const VERDICT = /^[A-Z][a-z]{1,6}: +(?=[a-z#])/;
/** Only prose marks its code, and an address is as much at home there as in code. */
const MARKED = /``?[^`]+``?|<?(?:https?|ftp):\/\/[^\s<]+$|<?(?:https?|ftp):\/\/[^\s<]+ /g;
const TRAILING_COMMENT = / (?:#|\/\*|\/\/|%%?|;) .*$/;
const MAY_HAVE_ASIDES = /[:`#/%;]/;
const STRING = /"[^"]*"|(?<!\w)'[^']*'/g;

/** These patterns go back over a line many times, so a line without their mark is not tried. */
export const isCall = (text: string): boolean => text.includes("(") && CALL.test(text);
const hasCodeShape = (text: string): boolean =>
  (text.includes("=") && ASSIGNMENT.test(text)) ||
  (text.includes("(") && SIGNATURE_OPENING.test(text)) ||
  CODE_SHAPE.test(text);

/** The words of a line, with a codeness that takes its shape into account. */
export function measureCode(line: string): Words {
  const hasAsides = MAY_HAVE_ASIDES.test(line);
  const text = hasAsides
    ? line.replace(VERDICT, "").replace(MARKED, "name ").trimEnd()
    : line.trimEnd();
  const code = hasAsides ? text.replace(TRAILING_COMMENT, " #") : text;
  const words = measureWords(code);
  const shape = hasCodeShape(code) ? SHAPE_WEIGHT : isCall(code) ? CALL_WEIGHT : 0;
  const bare = shape > 0 ? measureWords(code.replace(STRING, "()")) : words;
  const shaped = bare.codeness + (bare.glue < SENTENCE_GLUE ? shape : shape / 2);
  words.codeness = STATEMENT.test(text) ? 1 : Math.min(1, shaped);
  return words;
}
