import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { bin, workspace } from "./cli.js";

/** A workspace with `review peps` serving it. */
export async function served(files, ...flags) {
  const space = workspace(files);
  const server = spawn(process.execPath, [bin, "review", "peps", ...flags], {
    cwd: space.path("."),
    stdio: ["ignore", "pipe", "ignore"],
  });
  onTestFinished(() => void server.kill());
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
