import { byteText, decodeCodePage, hasCodePage } from "./code-pages.js";
import { decodeUtf7 } from "./utf7.js";

/** 0x80 to 0x9f. Some versions of Node decode these bytes as Latin-1 controls. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const C1_CONTROL = /[\x80-\x9f]/g;
const EMACS_DECORATION =
  /^(?:iso-(?=latin)|mule-|prefer-)|(?:-with-signature|-sig|-emacs|-auto)?(?:-unix|-dos|-mac)?$/g;
/**
 * The names that Emacs, Windows and Python have for each encoding, beyond those that TextDecoder
 * knows.
 */
const OTHER_NAMES = {
  "utf-16le": "utf-16-le",
  "utf-16be": "utf-16-be",
  "utf-7": "utf7 unicode-1-1-utf-7",
  "iso-8859-13": "latin7",
  "iso-8859-14": "latin8",
  "iso-8859-15": "latin9 latin0",
  "iso-8859-16": "latin10",
  "iso-8859-5": "cyrillic-iso-8bit",
  "iso-8859-7": "greek-iso-8bit",
  "iso-8859-8": "hebrew-iso-8bit",
  "koi8-r": "cyrillic-koi8 cp878",
  ibm866: "cyrillic-alternativnyj alternativnyj",
  macintosh: "mac-roman",
  "windows-874": "thai-tis620 th-tis620",
  shift_jis: "cp932 japanese-cp932 japanese-shift-jis",
  "euc-jp": "euc-japan euc-japan-1990 japanese-iso-8bit eucjp",
  "iso-2022-jp": "junet iso2022-jp iso-2022-7bit",
  gbk: "cp936 chinese-gbk chinese-iso-8bit euc-china euc-cn cn-gb cn-gb-2312",
  gb18030: "chinese-gb18030",
  big5: "cp950 chinese-big5",
  "euc-kr": "cp949 uhc korean-cp949 korean-iso-8bit euc-korea",
};

/** The standard name for an encoding as people and Emacs spell it, if it is known. */
export function encodingNamed(name: string): string | undefined {
  const plain = name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(EMACS_DECORATION, "")
    .replace("latin-", "latin");
  const label =
    Object.entries(OTHER_NAMES).find(([, names]) => names.split(" ").includes(plain))?.[0] ?? plain;
  const isOwn = label === "utf-7" || hasCodePage(label);
  return standardName(label) ?? standardName(name) ?? (isOwn ? label : undefined);
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The text, if the bytes are valid in an encoding that `encodingNamed` gave. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === "utf-7") return decodeUtf7(byteText(bytes));
  // Node's own "euc-kr" lacks most of the Hangul of cp949.
  if (encoding === "euc-kr" || !standardName(encoding)) return decodeCodePage(bytes, encoding);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (encoding !== "windows-1252") return text;
    return text.replace(C1_CONTROL, (control) =>
      WINDOWS_1252_EXTRAS.charAt(control.charCodeAt(0) - 0x80),
    );
  } catch {
    return undefined;
  }
}
