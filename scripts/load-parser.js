// Gives the scripts that look inside the parser its modules, bundled afresh from src/.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "./corpus-folder.js";

const MODULES = [
  "pipeline",
  "read/copies/mail",
  "parse/index",
  "parse/choose",
  "parse/construct",
  "parse/place",
  "parse/outline",
  "inline/read-passage",
  "inline/words",
  "inline/rules/index",
  "inline/rules/by-shape",
  "inline/agree/index",
  "inline/agree/repeats",
  "text/matches",
  "cite/bracket-sense",
  "weigh/index",
  "weigh/model",
  "weigh/spot",
  "weigh/views",
  "weigh/sure-signs",
];

// Within node_modules, the bundle finds the project's dependencies.
const folder = mkdtempSync(join(root, "node_modules/.pep2rst-"));
const outfile = join(folder, "parser.mjs");

async function load() {
  const contents = MODULES.map((name) => `export * from "./src/${name}.ts";`).join("\n");
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  await build({
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    external: Object.keys(dependencies),
    logLevel: "error",
  });
  return import(pathToFileURL(outfile).href);
}

export const parser = await load().finally(() => rmSync(folder, { recursive: true }));

/** Converts a file, and gives its passages and the measured lines of its body too, if it has such a body. */
export function convertWithFacts(bytes) {
  const readings = [];
  const trace = { runs: new Map(), witness: (reading) => readings.push(reading) };
  const result = parser.convertTraced(bytes, { allowHeaderless: true }, trace);
  const facts = result.status === "skipped" ? undefined : trace.prepared?.facts;
  return { result, facts, readings };
}
