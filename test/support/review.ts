import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { bin, workspace } from "./cli.js";
import { HEADER } from "./samples.js";

const MESSAGES = ["FILL", "BOIL", "STEEP", "POUR", "RINSE", "DRAIN", "STOP"];

/** Seven like displays, each in a section of its own, and one of another kind. */
export const DISPLAYS = [
  HEADER,
  ...MESSAGES.map(
    (name) => `
The ${name} message

    The kettle takes this message at any time, and it answers when it
    has done.  These are the fields of ${name}:

        ${name}_POT     Number of the pot   (1 octet)
        ${name}_CUPS    How many cups       (2 octets)

    Any other field is to be ignored by the kettle.
`,
  ),
  "\nUsage\n\n    Call it like this:\n\n        pot.fill(2)\n",
].join("");

/** Answers that misread those seven in five ways. One is read in two pieces. */
export const MISREADINGS = [
  { passage: "FILL_POT", as: "paragraph", lines: 2 },
  { passage: "BOIL_POT", as: "quotation", lines: 2 },
  { passage: "STEEP_POT", as: "list", lines: 2 },
  { passage: "POUR_POT", as: "table", lines: 2 },
  { passage: "RINSE_POT", as: "term", lines: 2 },
  { passage: "DRAIN_POT", as: "paragraph", lines: 1 },
  { passage: "DRAIN_CUPS", as: "literal", lines: 1 },
  { passage: "STOP_POT", as: "paragraph", lines: 2 },
];

/** A workspace with `review peps` serving it. */
export async function served(files, ...flags) {
  const space = workspace(files);
  const server = spawn(process.execPath, [bin, "review", "peps", ...flags], {
    cwd: space.path("."),
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  // A save may be under way, so the server must be gone before its folder is removed.
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address)
      return {
        ...space,
        server,
        address,
        config: () => JSON.parse(space.read("pep2rst.config.json")),
      };
  }
  throw new Error("the review printed no address");
}
