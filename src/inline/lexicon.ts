// Every list of words that the inline rules know.
import { anyWord } from "../text/matches.js";

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** A word for a kind of thing shows that its neighbour is a name. The kinds differ in how surely. */
export const LOOSE = 1; // only of a keyword or a path in quotes: "the 'for' loop"
export const VAGUE = 2; // of capitals or a hump too: "a POUR message"
export const PLAIN = 3; // of any word in quotes: "the 'brew' option"
export const EXACT = 4; // even of what looks like an acronym: "the WT field"

/** "the DH parameter" is named DH, but "the DH parameters" are not. */
const EXACT_IF_ONE = "attribute argument arg parameter param keyword variable constant".split(" ");
const KINDS_BY_SURENESS = {
  [LOOSE]: "loop block expression script file directory folder",
  [VAGUE]: "message event signal state line reply reason setting command object class",
  [PLAIN]: "module package function method statement clause builtin built-in operator flag option",
  [EXACT]: `field cell macro opcode ${EXACT_IF_ONE.join(" ")}`,
};
const SURENESS = new Map(
  Object.entries(KINDS_BY_SURENESS).flatMap(([rank, words]) =>
    [...setOf(words)].map((word) => [word, Number(rank)]),
  ),
);
export const KIND = anyWord([...SURENESS.keys()].join(" "));
/** "torrc option", "environment variable" */
const QUALIFIER = "(?:torrc|config\\w*|consensus|environment)";
const KIND_AFTER = new RegExp(`\\s+(?:${QUALIFIER}\\s+)?(${KIND})(s?)\\b`, "y");
const KIND_BEFORE = new RegExp(`(?<=\\b(${KIND})(?:s?\\s|s[,:]\\s))`, "y");

function surenessAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  const [, kind = "", plural] = pattern.exec(text) ?? [];
  return plural && EXACT_IF_ONE.includes(kind) ? PLAIN : (SURENESS.get(kind) ?? 0);
}

/** How surely the next word, or the one before, names a kind. Zero if it does not. */
export const kindAfter = (text: string, end: number): number => surenessAt(KIND_AFTER, text, end);
export const kindBefore = (text: string, start: number): number =>
  surenessAt(KIND_BEFORE, text, start);

/** Keywords that are also the little words of any sentence, that are other English, and that are none. */
const LITTLE_KEYWORDS = setOf("and as for from if in is not or while with except case");
export const ENGLISH_KEYWORDS =
  setOf(`assert break catch class continue else finally global import pass
  print raise receive return self switch try yield`);
export const RARE_KEYWORDS = setOf("def del elif exec lambda");
/** Those that can stand before "statement" or "clause" as its name. */
export const STATEMENT_KEYWORDS =
  setOf(`assert break continue def del elif else except exec finally global
  import print raise return try while with yield`);
export const C_TYPES = setOf("const unsigned char void int");

export const isKeyword = (word: string): boolean =>
  LITTLE_KEYWORDS.has(word) || ENGLISH_KEYWORDS.has(word) || RARE_KEYWORDS.has(word);

export const TRUTH_VALUES = "None True False";
/** The constants of languages, and the error numbers and signals of POSIX. */
export const BUILT_INS =
  setOf(`${TRUTH_VALUES} NULL NotImplemented Ellipsis EACCES EADDRINUSE EADDRNOTAVAIL
  EAGAIN EBADF EBUSY ECHILD ECONNABORTED ECONNREFUSED ECONNRESET EEXIST EFAULT EHOSTDOWN EHOSTUNREACH ENETDOWN
  ENETUNREACH EINPROGRESS EINTR EINVAL EISDIR EMFILE ENFILE ENOBUFS ENOENT ENOMEM ENOSPC ENOSYS ENOTCONN ENOTDIR
  EPERM EPIPE ERANGE ETIMEDOUT EWOULDBLOCK SIGABRT SIGALRM SIGCHLD SIGFPE SIGHUP SIGINT SIGKILL SIGPIPE SIGQUIT
  SIGSEGV SIGTERM SIGUSR1 SIGUSR2`);
export const EXCEPTION_ENDING = anyWord("Error Exception Warning Exit Interrupt Iteration");
/** Settings and fields are named so, and products are not: "UseStrainer", "SteepTimeout", "CUPLEN". */
export const SETTING_OPENING = anyWord(
  "Use Allow Enable Disable Exclude Enforce Require Fetch Max Min Num No",
);
export const SETTING_ENDING =
  anyWord(`Port Addr Address Node Server Type ID Len Length Size Rate Second Time
  Timeout Lifetime Period Interval Delay Name List Key Hash Nonce Flag Field Line String Value Data Info Mode File
  Dir Version Option`);
export const FIELD_ENDING = anyWord("TYPE LEN LIST NAME KEY PORT ADDR INFO DIR CONF");
export const FILE_SUFFIX =
  anyWord(`py[cowd]? [ch] cpp erl hrl txt html? tex ini cfg conf exe dll so zip gz tgz
  bz2 tar msi sh el pdf xml json rst md csv log in`);

/** Acronyms and products of the trade, and shouted English, even where code has them too. */
export const PROPER_NAMES =
  setOf(`PEP EEP RFC API ABI ASCII UTF URL URI HTTP HTTPS HTML XML SQL CVS SVN CPU GUI
  DLL BDFL POSIX UNIX ANSI ISO IEEE IP TCP UDP TLS SSL DNS DNSSEC SOCKS RSA AES SHA SHAKE MD HMAC GIL AST DFA BNF
  EBNF JSON GNU MIME OTP BIF GMT UTC BOM RAM ROM EEPROM USB PCI DMA CRC KDF RTT NAT ISP VPN PKI PEM DER RNG PRNG
  MITM XX XXX XXXX TBD TODO FIXME NOTE FAQ MUST NOT SHOULD MAY SHALL REQUIRED RECOMMENDED OPTIONAL AND OR THE ALL
  ONLY FOR ARE ANY NEW END reStructuredText macOS OpenSSL QuickTime RealTime ActiveState TrueType Python Erlang
  Tor Unicode Boolean`);
/** Shouted in most sentences, and yet usual names for a message or a state. */
export const USUAL_STATES = setOf("NEW END");
/** A record may have such a field, and the prose still means the word. */
export const USUAL_FIELDS = setOf("ID OP OS");
export const ALARM = anyWord("WARNING CAUTION IMPORTANT NOTICE UPDATE EXAMPLE");
export const PARTIES = setOf(
  "client server relay bridge proxy peer user host service sender receiver",
);
export const STAGE_DIRECTION = anyWord("wink grin g snip sigh shrug smile cough blush ducks?");
export const DOMAIN = anyWord("com org net edu gov de uk io se");
export const ABBREVIATIONS = setOf(
  "e.g i.e a.k.a w.r.t n.b p.s a.m p.m s.t c.f ph.d c.l.p c.l.py q.v b.t.w",
);

export const DETERMINER = anyWord("an? the any each every one this its their our no new");
export const SENTENCE_OPENERS = setOf(
  "The This That These Those There They Then When While However Since",
);
/** These stand between commas, and are no members of a series. */
export const INTERJECTION = anyWord(
  "however therefore etc and or then say too instead though thus now \\w+ly",
);
/** After "None" these show a value, and the next a pronoun: "None means…", "None yet". */
export const AFTER_VALUE = setOf(
  "is and or means will was if should may can must has indicates would",
);
export const AFTER_PRONOUN = anyWord(
  "but yet so known since because as that at beyond other needed really",
);

/** The only English that may share a word with a literal. */
export const PREFIX = `${anyWord("[Nn]on [Pp]re [Pp]ost [Rr]e [Ss]ub [Pp]er [Uu]n [Aa]nti")}-`;
export const ENDING = "(?:['’]?(?:e?s|e?d|ing)|-[a-z]{2,})";
/** A hyphen joins a repeated name to English only before these: "xsteep-like". */
export const JOINED_ADJECTIVE = anyWord("like style based specific related only aware compatible");
