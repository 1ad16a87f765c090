// Builds dist/: the command line, the library, and the review page's script. Dependencies stay in
// node_modules.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copyright)/i;

const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
/** V8 reads a large value faster from JSON than from an object literal. */
const jsonAsText = {
  name: "json-as-text",
  setup({ onLoad }) {
    onLoad({ filter: /weights\.json$/ }, ({ path }) => {
      const json = JSON.stringify(JSON.parse(readFileSync(path, "utf8")));
      return { contents: `export default JSON.parse(${JSON.stringify(json)});`, loader: "js" };
    });
  },
};
const common = {
  plugins: [jsonAsText],
  bundle: true,
  outdir: "dist",
  target: "es2023",
  logLevel: "warning",
  metafile: true,
};
const forNode = {
  ...common,
  format: "esm",
  splitting: true,
  platform: "node",
  external: Object.keys(dependencies),
};

rmSync("dist", { recursive: true, force: true });
const builds = [
  await build({
    ...forNode,
    entryPoints: { cli: "src/cli/main.ts" },
    define: { VERSION: JSON.stringify(version) },
  }),
  await build({ ...forNode, entryPoints: { index: "src/index.ts" } }),
  await build({ ...common, entryPoints: { review: "src/review/browser/main.ts" } }),
];
for (const asset of [
  "src/cli/python/helper.py",
  "src/config/schema.json",
  "src/review/browser/review.css",
])
  copyFileSync(asset, `dist/${basename(asset)}`);

/** The licence of each package that was bundled, and not left in node_modules. */
function notices() {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => LICENCE_FILE.test(name));
    if (!licence) throw new Error(`${folder} is bundled, and has no licence file`);
    const name = folder.split("node_modules/").at(-1);
    return `${name}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
  });
}

writeFileSync("dist/NOTICES", notices().join("\n\n"));
