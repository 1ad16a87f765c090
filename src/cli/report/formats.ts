import type { Diagnostic } from "../../diagnostics.js";
import { type Colors, harmless, harmlessLine } from "./terminal.js";

export const FORMATS = ["text", "json", "github"] as const;
export type Format = (typeof FORMATS)[number];

const SEVERITY_COLORS = { error: "red", warning: "yellow", notice: "cyan" } as const;
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;
const SPECIAL_IN_MESSAGE = /[%\r\n]/g;
const UNESCAPED_BY_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const DIFF_COLORS: Record<string, "green" | "red" | "cyan" | undefined> = {
  "+": "green",
  "-": "red",
  "@": "cyan",
};

export function textLine(
  file: string | undefined,
  { line, severity, code, message }: Diagnostic,
  colors: Colors,
): string {
  const place = file === undefined ? "pep2rst" : `${harmlessLine(file)}:${line}`;
  return `${colors.bold(place)}: ${colors[SEVERITY_COLORS[severity]](severity)} ${code} ${harmlessLine(message)}\n`;
}

function percentEncoded(text: string, special: RegExp): string {
  return harmless(text.replace(special, encodeURIComponent));
}

/** A workflow command, escaped as GitHub's toolkit escapes its data and properties. */
export function annotation(
  file: string | undefined,
  { line, endLine, severity, code, message }: Diagnostic,
): string {
  const place =
    file === undefined ? [] : [`file=${percentEncoded(file, SPECIAL_IN_PROPERTY)}`, `line=${line}`];
  const properties = [
    ...place,
    ...(endLine && file ? [`endLine=${endLine}`] : []),
    `title=${code}`,
  ];
  return `::${severity} ${properties.join(",")}::${percentEncoded(message, SPECIAL_IN_MESSAGE)}\n`;
}

export function colouredDiff(patch: string, colors: Colors): string {
  const lines = harmless(patch).split("\n");
  const paint = (line: string, index: number): string => {
    const color = index < 2 ? "bold" : DIFF_COLORS[line.charAt(0)];
    return color ? colors[color](line) : line;
  };
  return lines.map(paint).join("\n");
}

/** JSON.stringify lets some controls through, and the output may be going to a terminal. */
export function jsonText(value: unknown): string {
  const unicode = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, null, 2).replace(UNESCAPED_BY_JSON, unicode)}\n`;
}
