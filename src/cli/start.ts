import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import { assetPath } from "./assets.js";
import type { main } from "./main.js";

const BUNDLE = assetPath("cli.cjs");
/** V8 checks only its own version, which several releases of Node share. */
const CODE_CACHE = assetPath(`cli-${process.version}-${process.platform}-${process.arch}.cache`);

/**
 * Loads the bundled command line from V8's code cache, since compiling it takes longer than converting
 * a small file. Under another Node than the one that built it, there is no cache and it is compiled as usual.
 */
function load(): { script: Script; run: typeof main } {
  const source = `(function (module, require, __dirname) {${readFileSync(BUNDLE, "latin1")}\n})`;
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, __dirname);
  return { script, run: bundle.exports.main };
}

export async function start(): Promise<void> {
  process.exitCode = await load().run(process.argv.slice(2));
}

/** For the build: runs a command, and saves all that V8 compiled for it. */
export async function writeCodeCache(args: string[]): Promise<void> {
  const { script, run } = load();
  process.exitCode = await run(args);
  writeFileSync(CODE_CACHE, script.createCachedData());
}
