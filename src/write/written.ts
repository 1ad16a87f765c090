/** A document as text. */
export interface Written {
  lines: string[];
  /** For each line, the source line that it came from. */
  origins: number[];
  /** For each block of the document, the index of its first line. */
  starts: number[];
}
