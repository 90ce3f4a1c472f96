/** A path as one word of a command that the user is to run. */
export function shellWord(path: string, platform = process.platform): string {
  const word = path.startsWith('-') ? `./${path}` : path
  if (platform === 'win32') return /^[\p{L}\p{M}\p{N}_./\\:-]+$/u.test(word) ? word : `"${word}"`
  return /^[\p{L}\p{M}\p{N}_./:@-]+$/u.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}
