import { isEnglishWord, isRunTogether } from "../text/english.js";
import type { Vocabulary } from "./vocabulary.js";

export const NAME = /^[A-Za-z_]\w*$/;
const LOWER_CASE_NAME = /^[a-z]\w{2}/;
const HAS_LETTER = /[A-Za-z]/;
const LANGUAGE_CONSTANTS = new Set(["None", "True", "False", "NULL", "NotImplemented", "Ellipsis"]);
const EXCEPTION =
  /^[A-Z]\w*[a-zA-Z](?:Error|Exception|Warning|Exit|Interrupt|Iteration)s?$|^[A-Z]+Errors?$/;
const HUMPED = /^[A-Z]+[a-z\d]{2,}[A-Z]|^[A-Z]+[a-z\d][A-Z]\w*[a-z\d]|^[A-Z]{2,}[a-z]{2}/;
/** A short prefix before two more words is how C libraries name things. */
const PREFIXED = /^[A-Z][a-zA-Z][A-Z]\w*[a-z][A-Z][a-z]|^Py[A-Z][a-z]{2}/;
const LOWER_HUMPED = /^[a-z]{2,}[A-Z][a-z]|^c[A-Z][a-z]{3}|^[a-z]{3,}IDs?$/;
/** Settings and fields are named so, and products are not: "UseStrainer", "SteepTimeout". */
const SETTING_OPENING =
  /^(?:Use|Allow|Enable|Disable|Exclude|Enforce|Require|Fetch|Max|Min|Num|No)[A-Z]/;
const SETTING_ENDING =
  /\w\w(?:Port|Addr|Address|Node|Server|Type|ID|Len|Length|Size|Rate|Second|Time|Timeout|Lifetime|Period|Interval|Delay|Name|List|Key|Hash|Nonce|Flag|Field|Line|String|Value|Data|Info|Mode|File|Dir|Version|Option)s?$/;
const FOUR_WORDS = /^(?:[A-Z]+[a-z\d]+){3}[A-Z]/;
const CAPITALS = /^([A-Z]{2,})[A-Z\d]*s?$/;
/** The same habit in capitals: "LEAFTYPE", "CUPLEN". */
const FIELD_ENDING = /^[A-Z]+(?:TYPE|LEN)$|^[A-Z]{3,}(?:LIST|NAME|KEY|PORT|ADDR|INFO|DIR|CONF)$/;
const HYPHENATED_CAPITALS = /^[A-Z]{2,}(?:-[A-Z]{2,})+$/;
const PLURAL = /(?<=[A-Za-z\d]{3})s$/;
/** Capitals that are longer, or that spell a word, are seldom an acronym. */
const LONGEST_ACRONYM = 5;

/** Acronyms and products of the trade, and shouted English, even where code has them too. */
const PROPER_NAMES = new Set(
  `PEP EEP RFC API ABI ASCII UTF URL URI HTTP HTTPS HTML XML SQL CVS SVN CPU GUI DLL BDFL POSIX
  UNIX ANSI ISO IEEE IP TCP UDP TLS SSL DNS DNSSEC SOCKS RSA AES SHA SHAKE MD HMAC GIL AST DFA BNF
  EBNF JSON GNU MIME OTP BIF GMT UTC BOM RAM ROM EEPROM USB PCI DMA CRC KDF RTT NAT ISP VPN PKI
  PEM DER RNG PRNG MITM XX XXX XXXX TBD TODO FIXME NOTE FAQ MUST NOT SHOULD MAY SHALL REQUIRED RECOMMENDED
  OPTIONAL AND OR THE ALL ONLY FOR ARE ANY NEW END reStructuredText macOS OpenSSL QuickTime
  RealTime ActiveState TrueType`.split(/\s+/),
);
/** Shouted in most sentences, and yet usual names for a message or a state. */
const USUAL_STATES = new Set(["NEW", "END"]);
/** The error numbers and signals of POSIX. */
const SYSTEM_CONSTANT =
  /^E(?:ACCES|ADDR(?:INUSE|NOTAVAIL)|AGAIN|BADF|BUSY|CHILD|CONN(?:ABORTED|REFUSED|RESET)|EXIST|FAULT|(?:HOST|NET)(?:DOWN|UNREACH)|INPROGRESS|INTR|INVAL|ISDIR|[MN]FILE|NO(?:BUFS|ENT|MEM|SPC|SYS|TCONN|TDIR)|PERM|PIPE|RANGE|TIMEDOUT|WOULDBLOCK)$|^SIG(?:ABRT|ALRM|CHLD|FPE|HUP|INT|KILL|PIPE|QUIT|SEGV|TERM|USR[12])$/;
/** A variable with a letter for its index: "TEMPb". */
export const WITH_SUFFIX = /^[A-Z]{2,}[a-rt-z]$/;
const HAS_CAPITAL = /[A-Z]/;
const FINAL_NUMBER = /\d+$/;

/** "a POUR message", "the SteepFor option", "if SteepFor is set". */
const KIND_OF_CONSTANT =
  /\s+(?:cell|command|message|field|event|signal|state|flag|option|keyword|parameter|argument|constant|variable|macro|opcode|line|reply|reason)s?\b/y;
const KIND_OF_SHORT_CONSTANT = /\s+(?:cell|field|macro|opcode)s?\b/y;
const KIND_OF_SETTING =
  /\s+(?:(?:(?:torrc|config\w*|consensus)\s+)?(?:option|flag|field|parameter|setting|keyword|cell|message|line)s?|is\s+(?:also\s+|not\s+)?(?:set|enabled|disabled))\b/y;

const ABBREVIATION = /^(?:[A-Za-z]\.)+[A-Za-z]$/;
const KNOWN_ABBREVIATION =
  /^(?:e\.g|i\.e|a\.k\.a|w\.r\.t|n\.b|p\.s|a\.m|p\.m|s\.t|c\.f|ph\.d|c\.l\.py?|q\.v|b\.t\.w)$/i;
const HOST_OR_NEWSGROUP = /\.(?:com|org|net|edu|gov|de|uk|io|se)$|^(?:comp|alt|sci)\.[a-z]+\./;
const RUN_ON_SENTENCE = /^(?:[a-z]+|[A-Z])\.(?:[A-Z]\.)?[A-Z][a-z]*$/;
const SENTENCE_OPENER = /^(?:The|This|That|These|Those|There|They|Then|When|While|However|Since)$/;
const VERSION_PATTERN =
  /^(?:[A-Z]|v?\d\w*)(?:\.(?:[A-Z]\w{0,2}|\d\w*|x))+$|^[A-Za-z]+\d(?:\.(?:\d\w*|x))+$/;

const singularOf = (name: string): string => name.replace(PLURAL, "");

/** Short capitals that spell no word: "RTT", "USB3". */
function looksLikeAcronym(name: string): boolean {
  const letters = CAPITALS.exec(name)?.[1];
  if (!letters || letters.length > LONGEST_ACRONYM) return false;
  return !isEnglishWord(letters.toLowerCase());
}

/** An acronym or a product that any document may name. */
export function isWellKnownName(name: string): boolean {
  return PROPER_NAMES.has(singularOf(name).replace(FINAL_NUMBER, ""));
}

/** An acronym, a product or a section's tag. It is plain, whatever else speaks for it. */
export function isProperName(name: string, vocabulary: Vocabulary): boolean {
  const singular = singularOf(name);
  if (isWellKnownName(name)) return true;
  const { properNames, nounUses } = vocabulary;
  if (properNames.has(name) || properNames.has(singular)) return true;
  if (vocabulary.declared.has(singular)) return false;
  return (nounUses.get(singular) ?? 0) > 0 && looksLikeAcronym(singular);
}

/** Whether a word for its kind, such as "message", can show this one to be a name. */
export function mayBeNamed(name: string, vocabulary: Vocabulary): boolean {
  return USUAL_STATES.has(name) || !isProperName(name, vocabulary);
}

/** "POURWATER": English words in capitals, with nothing between them. */
export function isGluedConstant(name: string, vocabulary: Vocabulary): boolean {
  return mayBeConstant(name, vocabulary) && isRunTogether(name.toLowerCase());
}

/** Whether a name that is indexed or assigned to, as in `Tb[i]`, is code by itself too. */
export function standsAlone(name: string, vocabulary: Vocabulary): boolean {
  if (isEnglishWord(name.toLowerCase()) || isProperName(name, vocabulary)) return false;
  return HAS_CAPITAL.test(name) ? !looksLikeAcronym(name) : name.length > LONGEST_ACRONYM;
}

function isBuiltIn(name: string): boolean {
  return LANGUAGE_CONSTANTS.has(name) || EXCEPTION.test(name) || SYSTEM_CONSTANT.test(name);
}

function isSetting(name: string): boolean {
  return SETTING_OPENING.test(name) || SETTING_ENDING.test(name) || FOUR_WORDS.test(name);
}

function isField(name: string): boolean {
  return FIELD_ENDING.test(name) && !isEnglishWord(name.toLowerCase());
}

function isInCode(name: string, { used, defined }: Vocabulary): boolean {
  return used.has(name) || defined.has(name);
}

/** "POUR-ERROR", where the code has each part. */
export function isHyphenatedConstant(word: string, vocabulary: Vocabulary): boolean {
  if (!HYPHENATED_CAPITALS.test(word)) return false;
  const parts = word.split("-");
  if (isProperName(word, vocabulary) || parts.some((part) => isProperName(part, vocabulary)))
    return false;
  return parts.every((part) => isInCode(part, vocabulary));
}

/** Whether one name, with no dots or brackets, is code wherever it stands. So is its plural. */
export function isCodeName(name: string, vocabulary: Vocabulary): boolean {
  if (vocabulary.always.has(name)) return true;
  if (!NAME.test(name) || isProperName(name, vocabulary)) return false;
  if (name.includes("_")) return HAS_LETTER.test(name);
  if (isBuiltIn(name) || vocabulary.declared.has(name)) return true;
  if (LOWER_HUMPED.test(name) || PREFIXED.test(name)) return true;
  const singular = singularOf(name);
  const isKnown = isInCode(name, vocabulary) || isInCode(singular, vocabulary);
  if (CAPITALS.test(name)) return isKnown ? singular.length > "ID".length : isField(singular);
  return HUMPED.test(singular) && (isKnown || isSetting(name));
}

/** What may follow a word of this shape to show that it is a name. */
export function kindsNaming(name: string): RegExp | undefined {
  if (CAPITALS.test(name))
    return looksLikeAcronym(name) ? KIND_OF_SHORT_CONSTANT : KIND_OF_CONSTANT;
  return NAME.test(name) && HUMPED.test(name) ? KIND_OF_SETTING : undefined;
}

export function mayBeConstant(name: string, vocabulary: Vocabulary): boolean {
  return CAPITALS.test(name) && !looksLikeAcronym(name) && !isProperName(name, vocabulary);
}

/** Whether a word could be one of a series of names: the code has it, or English has not. */
export function isKnownName(name: string, vocabulary: Vocabulary): boolean {
  if (!NAME.test(name) || isProperName(name, vocabulary)) return false;
  return vocabulary.defined.has(name) || (LOWER_CASE_NAME.test(name) && !isEnglishWord(name));
}

/** `os.path` is code. "e.g", "python.org", "X.Y" and a full stop with no space after it are not. */
export function isDottedName(text: string, vocabulary: Vocabulary): boolean {
  if (KNOWN_ABBREVIATION.test(text) || HOST_OR_NEWSGROUP.test(text) || VERSION_PATTERN.test(text))
    return false;
  if (!ABBREVIATION.test(text) && !RUN_ON_SENTENCE.test(text)) return true;
  const [owner = "", member = ""] = text.split(".");
  if (vocabulary.used.has(owner) && vocabulary.used.has(member)) return true;
  if (SENTENCE_OPENER.test(member)) return false;
  const isUsed = vocabulary.used.has(owner) || vocabulary.used.has(member);
  return isUsed || (owner.length > 1 && member.length > "Next".length);
}
