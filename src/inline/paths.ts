const PATH =
  /^(?:[A-Za-z]:(?=\\))?[\w.*$~%{}<>+-]{0,80}(?:[/\\][\w.*$~%{}<>+-]{1,80}){1,20}[/\\]?$/;
const FILE_NAME =
  /^(?:\*|\w[\w.*-]{0,80})\.(?:py[cowd]?|[ch]|cpp|erl|hrl|txt|html?|tex|ini|cfg|conf|exe|dll|so|zip|gz|tgz|bz2|tar|msi|sh|el|pdf|xml|json|rst|md|csv|log|in)$/;
/** "tea-stock.old" */
const SPARE_COPY = /^[a-z]\w*(?:-\w+)+\.(?:new|old|tmp|bak|orig|lock)$/;
const ANY_OF_A_KIND = /^\*(?:\.\w+)+$/;
const ROOTED = /^(?:[/~$%]|\.\.?\/|[A-Za-z]:)/;
const TWO_FILES = /^[^/]*\.\w{1,4}\/\w+\.\w+$/;
/** "pots/lid.c", "pots/", "doc/README.SPL", "arch/start.S", "pots/Makefile" */
const EXTENSION =
  /[\w*>]\.[a-z]{1,4}$|\/$|^[a-z].*\/(?:[\w-]{2,}\.[A-Za-z][\w.-]*|README|Makefile|Kconfig)$/;
/** Slashes around one word are an old way to stress it. */
const SLANTED = /^\/(?!tmp|usr|etc|var|bin|dev|opt)[a-z]+\/$/;
const HOST_FIRST = /^[\w.-]+\.(?:com|org|net|edu)\//;
/** A long path with choices or placeholders in it: "/pots/(tea|coffee)/lid[.z]". */
const PATH_PATTERN = /^(?:\/[a-z][\w.-]*){2}\S*$/;
/** A series that a line break has cut: "BOIL/STEEP/" */
const CUT_SERIES = /^(?:[A-Z][A-Z\d]+\/){2,}$/;
const HAS_LETTERS = /[A-Za-z]{2}/;
const BACKSLASHED = /\w\\\w/;

/** Whether all of a word is the name of a file or a folder. */
export function isPath(word: string): boolean {
  if (FILE_NAME.test(word) || ANY_OF_A_KIND.test(word) || PATH_PATTERN.test(word)) return true;
  if (SPARE_COPY.test(word)) return true;
  if (!PATH.test(word) || !HAS_LETTERS.test(word)) return false;
  if (SLANTED.test(word) || HOST_FIRST.test(word) || CUT_SERIES.test(word)) return false;
  return (
    ROOTED.test(word) || (EXTENSION.test(word) && !TWO_FILES.test(word)) || BACKSLASHED.test(word)
  );
}
