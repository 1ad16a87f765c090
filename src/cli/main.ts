import { CommanderError } from "commander";
import { diagnostic } from "../diagnostics.js";
import { createProgram } from "./commands/program.js";
import { asDiagnostic, EXIT, errorPath, Failure } from "./report/failure.js";
import { FORMATS, type Format } from "./report/formats.js";
import { Reporter } from "./report/reporter.js";
import { Channel, harmless } from "./report/terminal.js";

/** The format is looked up by hand, since the arguments may be what is wrong. */
function formatAsked(args: string[]): Format {
  const asked = (format: string): boolean =>
    args.some(
      (arg, at) => arg === `--format=${format}` || (arg === "--format" && args[at + 1] === format),
    );
  return FORMATS.find(asked) ?? "text";
}

function reportFailure(error: unknown, args: string[]): number {
  const reporter = new Reporter({ format: formatAsked(args) }, []);
  if (error instanceof Failure)
    reporter.note(diagnostic(error.code, error.line, error.message), error.file);
  else if (error instanceof CommanderError)
    reporter.note(
      diagnostic("usage", 1, error.message.replace(/^error: /, "").replaceAll("\n", " ")),
    );
  else
    reporter.note(
      asDiagnostic(error, errorPath(error) ? "use this path" : "go on"),
      errorPath(error),
    );
  return reporter.finish({ isQuiet: true });
}

/** Runs the command line, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  let exitCode: number = EXIT.success;
  const program = createProgram((code) => {
    exitCode = code;
  });
  for (const command of [program, ...program.commands]) {
    command.configureOutput({
      writeOut: (text) => new Channel(1).write(text),
      writeErr: (text) => new Channel(2).write(harmless(text)),
      outputError: () => undefined,
    });
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.success;
    if (error instanceof CommanderError && error.code === "commander.help") return EXIT.failure;
    return reportFailure(error, args);
  }
}
