import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import type { ParseErrorCode } from "jsonc-parser";
import { fileKey, optionsOf } from "../../config/files.js";
import {
  CONFIG_NAME,
  type Config,
  checkConfig,
  DEFAULT_DIRECT_LINK_PEPS,
  FORMAT_VERSION,
} from "../../config/formats.js";
import { Mistake } from "../../config/validate.js";
import { Refusal } from "../../diagnostics.js";
import type { ConvertOptions, Style } from "../../options.js";
import { encodingNamed } from "../../read/decode/encodings.js";
import { decode } from "../../read/decode/index.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import { ignoreMatcher } from "./ignore.js";
import { withSlashes } from "./paths.js";

export interface SettingFlags {
  config?: string;
  style?: Style;
  encoding?: string;
  from?: ConvertOptions["from"];
}

const BEFORE_HUMP = /(?<=[a-z])(?=[A-Z])/g;

/** JSON.parse does not always say where a mistake is, so a second parser is asked. */
function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { printParseErrorCode, visit }: typeof import("jsonc-parser") = createRequire(
      import.meta.url,
    )("jsonc-parser");
    let mistake: Failure | undefined;
    const onError = (
      code: ParseErrorCode,
      _offset: number,
      _length: number,
      line: number,
      column: number,
    ): void => {
      const what = printParseErrorCode(code).replace(BEFORE_HUMP, " ").toLowerCase();
      mistake ??= new Failure(
        "bad-config",
        `this is not JSON: ${what} at column ${column + 1}`,
        path,
        line + 1,
      );
    };
    visit(text, { onError }, { disallowComments: true });
    throw mistake ?? new Failure("bad-config", "this is not JSON", path);
  }
}

/** Reads a JSON file of ours, and ends the run if there is a mistake in it. */
export function readChecked<T>(path: string, check: (value: unknown) => T): T {
  try {
    const { text, diagnostics } = decode(readFileSync(path));
    if (diagnostics.length > 0)
      throw new Failure("bad-config", "this is not JSON: it is not UTF-8", path);
    return check(parseJson(text, path));
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (error instanceof Mistake || error instanceof Refusal)
      throw new Failure("bad-config", error.message, path);
    throw new Failure("bad-config", asDiagnostic(error, "read it").message, path);
  }
}

function findUpward(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) return relative(".", path);
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder));
}

/** The configuration together with the flags, which outrank it. */
export class Settings {
  readonly style: Style;
  readonly directLinkPeps: number[];
  private matchesIgnored: (key: string) => boolean = () => false;

  private constructor(
    private readonly flags: SettingFlags,
    readonly config: Config,
    /** Where the configuration is, or would be. */
    readonly path: string,
  ) {
    this.style = flags.style ?? config.style ?? "classic";
    this.directLinkPeps = config.directLinkPeps ?? DEFAULT_DIRECT_LINK_PEPS;
  }

  static async load(flags: SettingFlags): Promise<Settings> {
    if (flags.encoding !== undefined && !encodingNamed(flags.encoding)) {
      throw new Failure(
        "usage",
        `unknown encoding "${flags.encoding}"; try a name like koi8-r or shift_jis`,
      );
    }
    const path = flags.config ?? findUpward(process.cwd());
    const config =
      path === undefined ? { version: FORMAT_VERSION } : readChecked(path, checkConfig);
    const settings = new Settings(flags, config, path ?? CONFIG_NAME);
    if (config.ignore?.length)
      settings.matchesIgnored = await ignoreMatcher(config.ignore, dirname(settings.path));
    return settings;
  }

  /** The name by which the configuration knows a file. */
  keyOf(path: string): string {
    return withSlashes(relative(dirname(this.path), path));
  }

  isIgnored(path: string): boolean {
    return this.config.ignore !== undefined && this.matchesIgnored(this.keyOf(path));
  }

  optionsFor(path: string): ConvertOptions {
    const { config, style, flags } = this;
    const key = config.answers || config.files ? this.keyOf(path) : "";
    return { ...optionsOf(config, key), style, encoding: flags.encoding, from: flags.from };
  }

  /** The files that have answers and do not exist. */
  missingFiles(): string[] {
    return [...new Set(Object.keys(this.config.answers ?? {}).map(fileKey))].filter(
      (key) => !existsSync(resolve(dirname(this.path), key)),
    );
  }
}
