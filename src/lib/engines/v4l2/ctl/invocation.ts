/** The words after `v4l2-ctl`, which may have a folder, `sudo` or a prompt before it. Undefined for another command. */
export function argumentsOf(words: readonly string[]): string[] | undefined {
  const at = words.findIndex((word) => word !== '$' && word !== 'sudo');
  return /(^|\/)v4l2-ctl$/.test(words[at] ?? '') ? words.slice(at + 1) : undefined;
}
