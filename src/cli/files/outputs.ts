import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../report/failure.js";
import type { Input } from "./inputs.js";

/** Names that differ only in case are one file on these systems. */
const FOLDS_CASE = process.platform === "win32" || process.platform === "darwin";

export function realOrPlain(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Leaves out inputs that are links to another input, so that no file is changed twice. */
export function distinctFiles(inputs: Input[]): Input[] {
  return [
    ...new Map(inputs.toReversed().map((input) => [realOrPlain(input.path), input])).values(),
  ].reverse();
}

/** Ends the run if two inputs have one output. `isWritten` is asked only of those that clash. */
export function refuseCollisions(
  inputs: Input[],
  outputOf: (input: Input) => string,
  isWritten: (input: Input) => boolean,
): void {
  const byOutput = new Map<string, Input[]>();
  for (const input of inputs) {
    const output = resolve(outputOf(input));
    const key = FOLDS_CASE ? output.toLowerCase() : output;
    if (!byOutput.get(key)?.push(input)) byOutput.set(key, [input]);
  }
  for (const group of byOutput.values()) {
    const [first, second] = group.length > 1 ? group.filter(isWritten) : [];
    if (!first || !second) continue;
    const message = `${first.path} and ${second.path} would both be written to ${outputOf(first)}; nothing was written`;
    throw new Failure("output-clash", message, second.path);
  }
}
