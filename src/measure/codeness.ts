import { WEB_SCHEME } from "../text/addresses.js";
import { PYTHON_PROMPT, SHELL_PROMPT } from "../text/line-marks.js";
import { anyOf } from "../text/matches.js";
import { measureWords, type Words } from "./words.js";

/** Marks on the scale of codeness, which runs from -1 to 1. */
export const ENGLISH = -0.4;
export const MAYBE_CODE = -0.2;
/** Only a line that no sentence resembles has this much. */
export const SURELY_CODE = 1;

export const PROMPT = anyOf(
  PYTHON_PROMPT,
  SHELL_PROMPT,
  /^[$%]$|^(?:\d+>|[A-Z]:\\\S*>)(?: |$)|^> [\w:.]+\(/,
);
export const COMMENT = /^(?:#(?![\d)])|\/\*|\/\/|%%|<!--|"""|''')/;
export const DRAWING = /^[-+|=/\\^vV<>*_.:~ ]+$|\+--|--\+|^\|.*\|$|[-=_]{5}|[\u2500-\u257f]/;

/** Lines that no English sentence resembles, in the languages that proposals quote. */
const STATEMENT = anyOf(
  PROMPT,
  COMMENT,
  DRAWING,
  /^\.\.\.(?: |$)/,
  // Python
  /^(?:async )?(?:def|class) [\w.<>]+ ?(?:\(|:$|: +(?:pass|#|\.\.\.))/,
  /^(?:import [\w.]+(?:(?:,| as) [\w.]+)*|from [\w.]+ import [\w*(].*)(?: +#.*)?$/,
  /^(?:try|else|finally|except(?: [\w.(), ]+)?):(?: +#.*)?$/,
  /^(?:pass|break|continue|end[.,;]?|(?:return|yield|raise|print|del|assert)(?: \S*[^\s.,:])?)$/,
  // C
  /^typedef /,
  /^(?:static|extern|struct|const|unsigned|void|int|char) .*(?:[;,({*]|_t)$/,
  /^(?:static|extern|struct|const|unsigned|void|int|char) .*\b(?:void|int|char|long)$/,
  /(?:^|[ )])[{]$|^[}\])]+[;,.]?$|\*\/$| \\$/,
  // Erlang's attributes, and decorators
  /^-[a-z]+\(|^@[\w.]+(?:\(|$)/,
  // Logs
  /^Traceback \(|^File "|^\[?(?:\w{3} +\d+ |\d{4}-\d\d-\d\d[ T])\d\d:\d\d:\d\d/,
  // Grammars
  /^(?:\S+ +){1,2}::?= |^[a-z_]+: +[('"[].*['"|]/,
  // XML
  /^<\/?[A-Za-z?][^<>@]*>$|^<(?<tag>\w+)[ >].*<\/\k<tag>>$/,
);
const ASSIGNMENT =
  /^[*(]?[A-Za-z_$][\w.[\]'"()<>{}:-]*(?:, ?[\w.*]+\)?)* *[-+*/|&%]?= *(?:[^\s=]|$)/;
const SIGNATURE_OPENING = /^(?:[\w*]+ \*?){0,3}[\w.:]+\([^)]*,$/;
/** Shapes of code that a line of English may have by chance. */
const CODE_SHAPE = anyOf(
  // for cup in tray:
  /^(?:(?:if|elif|while|for|with|switch|case) .*|[a-z]+ [A-Z]\w+(?:\(.*\))?):(?: +#.*| \.\.\.)?$/,
  // if hot: pour()
  /^(?:if|elif|while|for|with) .*(?:[^\s:]: \S*[(=]|: \w+ [-+]?= )/,
  // "brew" SP MINUTES
  /^"[^"]+" .*\b[A-Z][A-Z_-]+$/,
  // return pot[0], or [1, 2]
  /^(?:print|assert|raise|return|yield|del) .*[>=('"[%]|^[[{].*,.*[\]}]$/,
  // make tea
  /^(?:cd|ls|cp|mv|rm|mkdir|cat|echo|tar|make|sudo|git|hg|svn|bzr|cvs|pip|python) .*[^.,:]$/,
  // "cups": 2, or LidError: open
  /^"[^"]+" ?: (?:["{[\d]|\w+,?$)|^(?:\w*Error|\w+Warning|error|warning): /,
  // boil(Kettle) ->, or a short line that ends in a semicolon
  / ->$|^; |\){3}$|^.{0,38};$/,
);
const CALL =
  /^(?:[\w*]+ ){0,3}\*?(?:[\w.:]+|\w+[A-Z_.]\w+ |\w+ (?!\([a-zA-Z]{3}))\(.*\)(?: ?-> .*|[;:,.])?$/;

/** What a shape adds to the codeness of a line's words. */
const SHAPE_WEIGHT = 0.7;
const CALL_WEIGHT = 0.4;
/** With this many little words a line is likely a sentence, and its shape counts for half. */
const LITTLE_WORDS_OF_SENTENCE = 3;

/** A word that judges the sample beside it: "Good:  x = 1". */
const VERDICT = /^[A-Z][a-z]{1,6}: +(?=[a-z#])/;
/** Only prose marks its code, and an address is as much at home there as in code. */
const MARKED = new RegExp(`\`\`?[^\`]+\`\`?|<?${WEB_SCHEME}[^\\s<]+(?:$| )`, "g");
const TRAILING_COMMENT = / (?:#|\/\*|\/\/|%%?|;) .*$/;
const MAY_HAVE_ASIDES = /[:`#/%;]/;
const STRING = /"[^"]*"|(?<!\w)'[^']*'/g;

/** These patterns go back over a line many times, so a line without their mark is not tried. */
export const isCall = (text: string): boolean => text.includes("(") && CALL.test(text);
const isAssignment = (text: string): boolean => text.includes("=") && ASSIGNMENT.test(text);
const opensSignature = (text: string): boolean =>
  text.includes("(") && SIGNATURE_OPENING.test(text);

function weightOfShape(code: string): number {
  if (isAssignment(code) || opensSignature(code) || CODE_SHAPE.test(code)) return SHAPE_WEIGHT;
  return isCall(code) ? CALL_WEIGHT : 0;
}

function codenessOf(code: string, words: Words): number {
  const shape = weightOfShape(code);
  if (shape === 0) return words.codeness;
  const outsideStrings = measureWords(code.replace(STRING, "()"));
  const isSentence = outsideStrings.littleWords >= LITTLE_WORDS_OF_SENTENCE;
  return Math.min(SURELY_CODE, outsideStrings.codeness + (isSentence ? shape / 2 : shape));
}

/** The words of a line, with a codeness that takes its shape into account. */
export function measureCode(line: string): Words {
  const hasAsides = MAY_HAVE_ASIDES.test(line);
  const text = (hasAsides ? line.replace(VERDICT, "").replace(MARKED, "name ") : line).trimEnd();
  const code = hasAsides ? text.replace(TRAILING_COMMENT, " #") : text;
  const words = measureWords(code);
  words.codeness = STATEMENT.test(text) ? SURELY_CODE : codenessOf(code, words);
  return words;
}
