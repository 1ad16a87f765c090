import { convert } from "../../src/index.js";

/** A plain-text proposal. A field given as `undefined` is left out. */
export function plain(fields = {}, body = "Warm the pot before the leaves go in.") {
  const all = { Title: "Tea", Author: "Ann Lee", Status: "Draft", Type: "Process", ...fields };
  const header = Object.entries(all)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${value}\n`);
  return `${header.join("")}\nAbstract\n\n${body.replace(/^(?=.)/gm, "    ")}\n`;
}

/** The same, converted. */
export const page = (style, fileName, fields = {}, body = undefined) =>
  convert(plain(fields, body), { style, fileName }).text;

export const SITE_STYLES = [
  ["sphinx", "rst"],
  ["markdown", "md"],
];
