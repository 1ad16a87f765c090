// Fills corpus/ from local clones of the public repositories, by the blob ids in the manifest.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { OWN_CORPUS, readManifest } from "./corpus-folder.js";

const USAGE = "Usage: npm run corpus -- [--manifest FILE] [--out-dir DIR] CLONE...";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    manifest: { type: "string" },
    "out-dir": { type: "string", default: OWN_CORPUS },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch {
    return refuse(USAGE);
  }
}

const { values, positionals: clones } = readArguments();
const pathOf = ({ file }) => join(values["out-dir"], file);

/** The content of each of these blobs, or nothing for one that the clone does not have. */
function readBlobs(clone, blobs) {
  // npm runs its scripts in the project's folder, and the user's paths are relative to their own.
  const folder = resolve(process.env.INIT_CWD ?? ".", clone);
  const input = blobs.map((blob) => `${blob}\n`).join("");
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["-C", folder, "cat-file", "--batch"],
    {
      input,
      maxBuffer: 2 ** 30,
    },
  );
  if (status !== 0) refuse(`${clone}: ${String(stderr ?? error.message).trim()}`);
  let at = 0;
  return blobs.map(() => {
    const start = stdout.indexOf("\n", at) + 1;
    const [, type, size] = stdout.toString("latin1", at, start).trim().split(" ");
    at = type === "missing" ? start : start + Number(size) + 1;
    return type === "blob" ? stdout.subarray(start, at - 1) : undefined;
  });
}

const manifest = readManifest(values.manifest);
const lacking = () => manifest.filter((row) => !existsSync(pathOf(row)));
if (clones.length === 0) console.log(USAGE);
for (const clone of clones) {
  const rows = lacking();
  const contents = readBlobs(
    clone,
    rows.map(({ blob }) => blob),
  );
  rows.forEach((row, index) => {
    if (!contents[index]) return;
    mkdirSync(dirname(pathOf(row)), { recursive: true });
    writeFileSync(`${pathOf(row)}.part`, contents[index]);
    renameSync(`${pathOf(row)}.part`, pathOf(row));
  });
  console.log(`${clone} gave ${contents.filter(Boolean).length} of the files that were lacking`);
}
const lacked = lacking().map(({ repository }) => repository);
console.log(
  `${manifest.length - lacked.length} of ${manifest.length} files are in ${values["out-dir"]}`,
);
for (const repository of new Set(lacked))
  console.log(
    `${lacked.filter((other) => other === repository).length} need a full clone of ${repository}`,
  );
process.exitCode = lacked.length > 0 ? 1 : 0;
