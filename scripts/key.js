// Lists a document of the corpus with its reading in the margin, or saves such a listing as its key.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { draftKeys, faultsOf, keyPath, parseKey, sourcePath, writePage } from "./model/keys.js";

const USAGE = `Usage: npm run -s key -- SET/NAME > LISTING    to list a document, such as readmes/qemu-can
       npm run -s key -- SET/NAME LISTING      to save the listing's margin as its key`;
const NAME = /^[\w-]+\/[^/]+$/;
const MARGIN_WIDTH = 13;
const LISTED_LINE = /^([^|]*)\| *(\d+) \|(.*)/;
const ROLE = /^(?:title \d|text|fixed|either(?: text| fixed)?|any)$/;

function fail(message) {
  console.error(message);
  process.exit(2);
}

/** The key and the page's faults against it. With no key, the page's own reading is the draft. */
function readingOf(name) {
  const pages = mkdtempSync(join(tmpdir(), "pep2rst-key-"));
  try {
    const page = writePage(pages, name).path;
    const path = keyPath(name);
    if (!existsSync(path)) return { key: draftKeys([[sourcePath(name), page]])[0], faults: [] };
    const faults = faultsOf(pages, join(path, "../.."), name);
    return { key: parseKey(readFileSync(path, "utf8")), faults };
  } finally {
    rmSync(pages, { recursive: true });
  }
}

function list(name) {
  const { key, faults } = readingOf(name);
  const roles = new Map(
    key.map(({ line, role, detail }) => [line, detail ? `${role} ${detail}` : role]),
  );
  const faultAt = new Map(faults.map((fault) => [fault.first, fault]));
  const lines = readFileSync(sourcePath(name), "utf8").trimEnd().split(/\r?\n/);
  lines.forEach((text, at) => {
    const number = at + 1;
    const fault = faultAt.get(number);
    if (fault)
      console.log(`# The page has the fault ${fault.kind}, from here to line ${fault.last}.`);
    console.log(
      `${(roles.get(number) ?? "").padEnd(MARGIN_WIDTH)}|${String(number).padStart(5)} |${text}`,
    );
  });
}

function save(name, listing) {
  if (!existsSync(listing)) fail(`There is no file ${listing}.`);
  const rows = readFileSync(listing, "utf8")
    .split("\n")
    .flatMap((row, at) => {
      if (row.startsWith("#") || row.trim() === "") return [];
      const [, margin, number, text] =
        LISTED_LINE.exec(row) ?? fail(`${listing}:${at + 1}: this is no line of a listing`);
      const role = margin.trim().replace(/\s+/g, " ");
      if (role === "") return [];
      if (!ROLE.test(role))
        fail(`${listing}:${at + 1}: "${role}" is no role: see referee/keys/README.md`);
      if (text.trim() === "") fail(`${listing}:${at + 1}: no block starts on a blank line`);
      return `${number} ${role}\n`;
    });
  if (rows.length === 0) fail(`${listing} has no role in its margin.`);
  mkdirSync(dirname(keyPath(name)), { recursive: true });
  writeFileSync(keyPath(name), rows.join(""));
  console.log(`Wrote ${keyPath(name)}. "npm run fit" learns from it.`);
}

const [name = "", listing, ...extra] = process.argv.slice(2);
if (!NAME.test(name) || extra.length > 0) fail(USAGE);
if (!existsSync(sourcePath(name))) fail(`The corpus has no document ${name}.`);
if (listing) save(name, resolve(process.env.INIT_CWD ?? ".", listing));
else list(name);
