import { Command, InvalidArgumentError, Option } from "commander";
import { SOURCE_FORMATS, STYLES } from "../../options.js";
import { FORMATS } from "../report/formats.js";

/** The build takes this from package.json. */
declare const VERSION: string;

const EXIT_CODES =
  "Exit codes: 0 success, 1 differences or findings, 2 a wrong call or a file that could not be processed.";
const PATHS = "files, folders or globs";

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  pep2rst ${line}\n`).join("")}\n${EXIT_CODES}`;
}

const HIGHEST_PORT = 65535;

function portNumber(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) <= HIGHEST_PORT) return Number(typed);
  throw new InvalidArgumentError(`Expected a number up to ${HIGHEST_PORT}.`);
}

function withCommonOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--style <style>",
        "reST for the PEP tools of 2017 (the default) or of today, reST for a Sphinx site, or Markdown",
      ).choices(STYLES),
    )
    .option("--encoding <name>", "the encoding of the sources, where they do not show it")
    .option("--config <file>", "use this instead of the nearest pep2rst.config.json")
    .addOption(new Option("--format <format>", "how to report").choices(FORMATS).default("text"))
    .option("--all", "in a folder or a glob, also take the files that have no header")
    .option(
      "--strict",
      "exit 1 while a doubt is unanswered, an answer is stale or a proposal seems passed over",
    )
    .option("-v, --verbose", "list every doubt, and every file that is passed over")
    .addOption(new Option("-q, --quiet", "say only what fails the run").conflicts("verbose"));
}

/** For the commands that convert. */
function fromOption(): Option {
  const description = "convert each file, even if it looks like reST or says that it is";
  return new Option("--from <format>", description).choices(SOURCE_FORMATS);
}

/** The command line. Each action loads its own code, and hands its exit code to `exit`. */
export function createProgram(exit: (code: number) => void): Command {
  const program = new Command("pep2rst")
    .description(
      "Migrate indented plain-text PEPs, and proposals like them, to reStructuredText or Markdown.",
    )
    .version(VERSION)
    .exitOverride()
    .addHelpText(
      "after",
      examples(
        "diff -w pep-0001.txt",
        "convert --style sphinx proposals -o site",
        "index site",
        "review peps",
      ),
    );
  const command = (name: string, description: string): Command =>
    program.command(name).description(description);

  withCommonOptions(
    command("convert", "convert files; by default NAME.rst, or NAME.md, is written beside NAME.txt")
      .argument("<path...>", `${PATHS}; - is standard input`)
      .option("-o, --out-dir <dir>", "write below this folder")
      .addOption(new Option("--in-place", "rewrite each source").conflicts("outDir"))
      .addOption(
        new Option("--stdout", "print one file's result").conflicts([
          "outDir",
          "inPlace",
          "dryRun",
          "check",
        ]),
      )
      .addOption(fromOption())
      .option("--dry-run", "list what would happen, and write nothing")
      .option("--check", "exit 1 if a file is left to convert, and write nothing")
      .option("--force", "replace an existing file that differs"),
  )
    .addHelpText(
      "after",
      examples(
        "convert peps",
        "convert 'peps/pep-02*.txt' --out-dir rst --style modern",
        "convert --style sphinx proposals -o site",
        "convert --style markdown --in-place proposals",
        "convert - < draft.txt",
      ),
    )
    .action(async (paths, flags) =>
      exit(await (await import("./convert.js")).convertCommand(paths, flags)),
    );

  withCommonOptions(
    command(
      "rename",
      "rename each converted NAME.txt to NAME.rst or NAME.md, and list the mentions of old names",
    )
      .argument("<path...>", PATHS)
      .option(
        "--to <path>",
        "move the first file there; the other paths, or ., are searched for mentions",
      )
      .option("--update-links", "rewrite those mentions, in the text files among the paths")
      .option("--dry-run", "list what would happen, and change nothing"),
  )
    .addHelpText(
      "after",
      examples(
        "rename --dry-run peps",
        "rename peps",
        "rename --update-links proposals README.md",
        "rename doc/README.usb --to doc/usage/usb.rst --update-links",
      ),
    )
    .action(async (paths, flags) =>
      exit(await (await import("./rename.js")).renameCommand(paths, flags)),
    );

  withCommonOptions(
    command("index", "write the index of a site: index.rst and conf.py, or index.md and SUMMARY.md")
      .argument("<dir>", "the folder of converted pages")
      .option("--check", "exit 1 if the index is stale, and write nothing")
      .option("--force", "replace an index that pep2rst did not write"),
  )
    .addHelpText(
      "after",
      examples("index site", "index --check site", "index --style markdown src"),
    )
    .action(async (folder, flags) =>
      exit(await (await import("./site-index.js")).indexCommand(folder, flags)),
    );

  withCommonOptions(
    command("diff", "show what convert --in-place would do, as a patch")
      .argument("<path...>", PATHS)
      .addOption(fromOption())
      .option("-w, --ignore-all-space", "show only the changes beyond white space")
      .option("--exit-code", "exit 1 if anything would change"),
  )
    .addHelpText("after", examples("diff -w pep-0001.txt", "diff peps | git apply"))
    .action(async (paths, flags) =>
      exit(await (await import("./diff.js")).diffCommand(paths, flags)),
    );

  withCommonOptions(
    command("compare", "say whether a page, by any hand, still has the text of its plain source")
      .argument("<source>", "the plain text, or a folder of such files; - is standard input")
      .argument("<page>", "the page in reST or Markdown, or a folder of pages"),
  )
    .addHelpText(
      "after",
      examples(
        "compare pep-0001.txt pep-0001.rst",
        "compare proposals site",
        "compare - usb.rst < README.usb",
      ),
    )
    .action(async (source, page, flags) =>
      exit(await (await import("./compare.js")).compareCommand(source, page, flags)),
    );

  withCommonOptions(
    command("verify", "convert each NAME.txt in a folder, and compare it with NAME.rst or NAME.md")
      .argument("[dir]", "the golden folder", "golden")
      .addOption(fromOption())
      .option("--update", "rewrite the expected files")
      .option("--expected <dir>", "take the expected files from this folder"),
  )
    .addHelpText("after", examples("verify", "verify legacy --expected rst --update"))
    .action(async (folder, flags) =>
      exit(await (await import("./verify.js")).verifyCommand(folder, flags)),
    );

  withCommonOptions(
    command("fix", "repair the notes and citations of files that are reST already, in place")
      .argument("<path...>", PATHS)
      .option("--diff", "print a patch, and write nothing")
      .option("--check", "write nothing, and exit 1 if it would mend anything"),
  )
    .addHelpText(
      "after",
      examples("fix --diff peps", "fix --style modern pep-0001.rst", "fix --check peps"),
    )
    .action(async (paths, flags) =>
      exit(await (await import("./fix.js")).fixCommand(paths, flags)),
    );

  withCommonOptions(
    command("check", "say whether files will build and link, converting plain text in memory first")
      .argument("<path...>", PATHS)
      .addOption(fromOption())
      .option("--sphinx", "also build with Sphinx, taking warnings as errors")
      .option("--python <path>", "the Python that has docutils"),
  )
    .addHelpText(
      "after",
      examples("check peps", "check --style modern --sphinx peps", "check --style markdown site"),
    )
    .action(async (paths, flags) =>
      exit(await (await import("./check.js")).checkCommand(paths, flags)),
    );

  withCommonOptions(
    command("review", "correct the pages in a browser; each change is saved to the configuration")
      .argument("<path...>", PATHS)
      .addOption(
        new Option("--port <number>", "the port to serve on; by default any that is free")
          .argParser(portNumber)
          .conflicts("outDir"),
      )
      .addOption(fromOption())
      .option("--no-open", "do not open the browser")
      .option("-o, --out-dir <dir>", "write the review as a static site, and serve nothing")
      .option("--python <path>", "the Python that has docutils")
      .option("--force", "write into a folder that holds something other than a review"),
  )
    .addHelpText(
      "after",
      examples(
        "review peps",
        "review pep-0001.txt --port 8080 --no-open",
        "review peps --out-dir review",
      ),
    )
    .action(async (paths, flags) =>
      exit(await (await import("./review.js")).reviewCommand(paths, flags)),
    );

  return program;
}
