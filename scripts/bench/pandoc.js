// For scale: pandoc makes reST of each file in a folder, one process each, as a shell loop would.
// Usage: node scripts/bench/pandoc.js FOLDER OUT
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";

const [folder, out] = process.argv.slice(2);
mkdirSync(out, { recursive: true });
for (const name of readdirSync(folder)) {
  const paths = [join(folder, name), "--output", join(out, `${name}.rst`)];
  execFileSync("pandoc", ["--from", "markdown", "--to", "rst", ...paths], { stdio: "ignore" });
}
