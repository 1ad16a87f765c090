import { isEnglishWord } from "../text/english.js";
import type { Vocabulary } from "./vocabulary.js";

export const NAME = /^[A-Za-z_]\w*$/;
const LANGUAGE_CONSTANTS = new Set(["None", "True", "False", "NULL", "NotImplemented", "Ellipsis"]);
const EXCEPTION =
  /^[A-Z]\w*[a-zA-Z](?:Error|Exception|Warning|Exit|Interrupt|Iteration)s?$|^[A-Z]+Errors?$/;
const HUMPED = /^[A-Z]+[a-z\d]{2,}[A-Z]|^[A-Z]+[a-z\d][A-Z]\w*[a-z\d]|^[A-Z]{2,}[a-z]{3}/;
/** A short prefix before two more words is how C libraries name things. */
const PREFIXED = /^[A-Z][a-zA-Z][A-Z]\w*[a-z][A-Z][a-z]|^Py[A-Z][a-z]{2}/;
const LOWER_HUMPED = /^[a-z]{2,}[A-Z][a-z]|^c[A-Z][a-z]{3}/;
const CAPITALS = /^[A-Z][A-Z\d]{2,}$/;
/** Capitals that are words of the trade, or shouted English, even where code has them too. */
const ACRONYMS = new Set(
  `PEP EEP RFC API ABI ASCII UTF URL URI HTTP HTTPS HTML XML SQL CVS SVN CPU GUI DLL BDFL POSIX UNIX ANSI ISO
  IEEE TCP UDP TLS SSL DNS RSA AES SHA SHA1 SHA256 MD5 HMAC GIL AST DFA BNF EBNF JSON XXX TBD TODO NOTE FAQ
  MUST NOT SHOULD MAY SHALL AND THE ALL ONLY FOR ARE ANY NEW END GNU MIME OTP BIF GMT UTC BOM`.split(
    /\s+/,
  ),
);
const ABBREVIATION = /^(?:[A-Za-z]\.)+[A-Za-z]$/;
const KNOWN_ABBREVIATION =
  /^(?:e\.g|i\.e|a\.k\.a|w\.r\.t|n\.b|p\.s|a\.m|p\.m|s\.t|c\.f|ph\.d|c\.l\.py?|q\.v|b\.t\.w)$/i;
const HOST_OR_NEWSGROUP = /\.(?:com|org|net|edu|gov|de|uk|io|se)$|^(?:comp|alt|sci)\.[a-z]+\./;
const RUN_ON_SENTENCE = /^(?:[a-z]+|[A-Z])\.(?:[A-Z]\.)?[A-Z][a-z]*$/;
const VERSION_PATTERN =
  /^(?:[A-Z]|v?\d\w*)(?:\.(?:[A-Z]\w{0,2}|\d\w*|x))+$|^[A-Za-z]+\d(?:\.(?:\d\w*|x))+$/;

/** Whether one name, with no dots or brackets, is code wherever it stands. */
export function isCodeName(name: string, vocabulary: Vocabulary): boolean {
  if (vocabulary.always.has(name)) return true;
  if (!NAME.test(name)) return false;
  if (name.includes("_")) return /[A-Za-z]/.test(name);
  if (LANGUAGE_CONSTANTS.has(name) || EXCEPTION.test(name) || LOWER_HUMPED.test(name)) return true;
  const isKnown = vocabulary.used.has(name) || vocabulary.defined.has(name);
  if (CAPITALS.test(name)) return isKnown && !ACRONYMS.has(name);
  return (isKnown && HUMPED.test(name)) || PREFIXED.test(name);
}

export function isTradeAcronym(name: string): boolean {
  return ACRONYMS.has(name);
}

/** Whether a name that its shape does not mark could be one of a series of code: the code has it, or English has not. */
export function isKnownName(name: string, { defined }: Vocabulary): boolean {
  return (
    !ACRONYMS.has(name) &&
    (defined.has(name) || (name >= "a" && name.length > 2 && !isEnglishWord(name)))
  );
}

/** `os.path` is code. "e.g", "python.org", "X.Y" and a full stop with no space after it are not. */
export function isDottedName(text: string, vocabulary: Vocabulary): boolean {
  if (KNOWN_ABBREVIATION.test(text) || HOST_OR_NEWSGROUP.test(text) || VERSION_PATTERN.test(text))
    return false;
  if (!ABBREVIATION.test(text) && !RUN_ON_SENTENCE.test(text)) return true;
  const [owner = "", member = ""] = text.split(".");
  return (
    vocabulary.used.has(owner) ||
    vocabulary.used.has(member) ||
    (owner.length > 1 && member.length > 4)
  );
}
