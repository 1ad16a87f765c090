import { bytesOf, byteText, HIGH_BYTE } from "./code-pages.js";
import { decodeAs } from "./encodings.js";

export interface Likely {
  encoding: string;
  /** The first word beyond ASCII, as that encoding has it. */
  sample: string;
}

const SNIFFED_BYTES = 256 * 1024;
const SAMPLED_WORDS = 400;
const SAMPLE_LENGTH = 12;
const MOST_SUGGESTIONS = 4;
const LEAST_FIT = 0.3;
const HIGH_WORD = /(?<![!-\xff])[!-~]*[\x80-\xff][!-\xff]*/g;
const BEYOND_ASCII = /[^\0-\x7f]/g;
/**
 * Western text has accents among plain letters. It has no three in a row, no word of two, and no
 * unassigned byte.
 */
const NOT_WESTERN =
  /[\x80-\xff]{3,}|(?<![A-Za-z])[\x80-\xff][\xc0-\xff](?![A-Za-z])|[\x81\x8d\x8f\x90\x9d]|(?:[\x82\x83\x88-\x8f][@-~]){2,}/g;
/** But it may have quotes, dashes and signs in a row. */
const WESTERN_MARKS =
  /^(?:[\x80\x85\x91-\x97\xa0\xa1\xa7\xa9\xab\xae\xb0\xb7\xbb\xbf]+|[\x91\x93\xab\xa0\xa1\xbf]+.[\x92\x94\xbb\xa0]*)$/;

/** What ordinary text looks like in each encoding. Read in another, little of it looks so. */
const CYRILLIC_WORD = /(?<!\p{L})[А-ЯЁ]?[а-яёіїє]+(?!\p{L})/gu;
const JAPANESE = /[\u4e00-\u9fff]*[\u3001\u3002\u3041-\u30fc][\u4e00-\u9fff]*/g;
const CHINESE = /[\u4e00-\u9fff\u3001\u3002\uff0c]+/g;
const ORDINARY_TEXT: [encoding: string, text: RegExp, weight: number][] = [
  ["cp437", /[\u2500-\u256c]*[─═]{3}[\u2500-\u256c]*|(?<!\S)[│║](?!\S)/g, 1.1],
  ["shift_jis", JAPANESE, 1.05],
  ["euc-jp", JAPANESE, 1.05],
  ["windows-1251", CYRILLIC_WORD, 1],
  ["koi8-r", CYRILLIC_WORD, 1],
  ["ibm866", CYRILLIC_WORD, 1],
  ["iso-8859-5", CYRILLIC_WORD, 0.97],
  ["windows-1253", /(?<!\p{L})(?=\p{L}*[άέήίόύώΆ-Ώ])[Ά-Ω]?[ά-ώ]+(?!\p{L})/gu, 0.95],
  ["euc-kr", /(?<![\u4e00-\u9fff])[\uac00-\ud7a3]+(?![\u4e00-\u9fff\uac00-\ud7a3])/g, 0.95],
  ["gbk", CHINESE, 0.9],
  ["big5", CHINESE, 0.85],
  ["shift_jis", CHINESE, 0.8],
  ["euc-jp", CHINESE, 0.86],
  ["windows-1255", /(?<!\p{L})[א-ת]+(?!\p{L})/gu, 0.7],
  ["windows-1256", /(?<!\p{L})[\u0621-\u064a]+(?!\p{L})/gu, 0.7],
];

function lengthOf(found: string[] | null): number {
  return found?.join("").length ?? 0;
}

/**
 * Nothing if Windows-1252 is a fair guess. Otherwise the encodings that give plausible text, the
 * likeliest first.
 */
export function likelyEncodings(bytes: Uint8Array): Likely[] | undefined {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const from = Math.max(bytes.lastIndexOf("\n".charCodeAt(0), first), 0);
  const words = byteText(bytes.subarray(from, from + SNIFFED_BYTES)).match(HIGH_WORD) ?? [];
  const excerpt = words.slice(0, SAMPLED_WORDS).join(" ");
  const foreign = excerpt.match(NOT_WESTERN)?.filter((run) => !WESTERN_MARKS.test(run)) ?? [];
  if (lengthOf(foreign) * 2 <= lengthOf(excerpt.match(HIGH_BYTE))) return undefined;
  const fits = ORDINARY_TEXT.map(([encoding, ordinary, weight]) => {
    const text = decodeAs(bytesOf(excerpt), encoding) ?? "";
    const fit =
      (weight * lengthOf(text.match(ordinary))) / Math.max(lengthOf(text.match(BEYOND_ASCII)), 1);
    return { encoding, sample: text.split(" ", 1).join().slice(0, SAMPLE_LENGTH), fit };
  });
  const ranked = fits.filter(({ fit }) => fit >= LEAST_FIT).sort((a, b) => b.fit - a.fit);
  return [...new Map(ranked.map((likely) => [likely.encoding, likely])).values()].slice(
    0,
    MOST_SUGGESTIONS,
  );
}
