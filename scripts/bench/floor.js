// The least that any Node program does for this job: read each file, split it into lines, join them, write it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [from, to] = process.argv.slice(2);
mkdirSync(to, { recursive: true });
for (const name of readdirSync(from)) {
  writeFileSync(join(to, name), readFileSync(join(from, name), "utf8").split("\n").join("\n"));
}
