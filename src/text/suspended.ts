const ONE_WORD = "and/or|and|or|nor|to|through|versus|vs\\.?|und|oder|&";
/** The first word of "as well as", "rather than" and "but not". */
const FIRST_OF_SEVERAL = "as(?= well as)|rather(?= than)|but(?= not)";

/** A pattern for the word that shows a hyphen before it to be suspended: "pre- or post-". */
export const JOINER = `(?:${ONE_WORD}|${FIRST_OF_SEVERAL})`;
