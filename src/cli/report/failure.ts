import { type Code, type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";

export const EXIT = { success: 0, findings: 1, failure: 2 } as const;

/** Ends the whole run with exit code 2. */
export class Failure extends Error {
  constructor(
    readonly code: Code,
    message: string,
    readonly file?: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "operation not permitted",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string"
    ? error.code
    : undefined;
}

export function errorPath(error: unknown): string | undefined {
  return error instanceof Error && "path" in error && typeof error.path === "string"
    ? error.path
    : undefined;
}

/** What went wrong with one file, so that the run can go on with the others. */
export function asDiagnostic(error: unknown, doing: string): Diagnostic {
  if (error instanceof Refusal) return error.diagnostic;
  const reason =
    REASONS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
  return diagnostic("file-error", 1, `cannot ${doing}: ${reason}`);
}
