/** One "#", a word in lower case, and later an option or a path. */
const ROOT_COMMAND = /^# [a-z./]\S* (?:.* )?(?:--?[a-z]|\.?\/\w)/;

/** Whether a line such as "# timer --wind 5" was typed at the prompt of root, and is no title. */
export function isRootCommand(text: string): boolean {
  return !text.endsWith("#") && ROOT_COMMAND.test(text);
}
