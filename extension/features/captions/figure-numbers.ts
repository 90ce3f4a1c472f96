// A page is converted before it is known how many figures come before it. So its numbers are counted from 1 between
// two private characters, which Asciidoctor leaves out of the IDs that it makes from titles.

const STAND_IN = /\uE004(\d+)\uE005/g

/** Asciidoctor's counter for figures, and the attribute that holds its value. */
export const COUNTER = 'figure-number'

export function standInFor(number: number): string {
  return `\uE004${number}\uE005`
}

/** `before` is how many numbers the earlier pages have taken. */
export function withNumbers(text: string, before: number): string {
  return text.replace(STAND_IN, (_, number: string) => String(before + Number(number)))
}
