// Only Asciidoctor knows which `hotspot:` is a macro, and which is quoted in a listing or a passthrough. So whatever
// looks like our business gets a tag of its own, the page is converted, and the output tells what became of each.
// A tag is made of private characters, which Asciidoctor leaves out of the IDs that it makes from titles.

export const TAG = /\uE000[\uE010-\uE019]+\uE001/g

const ZERO = 0xe010

export function tagMaker(): () => string {
  let count = 0
  return () => `\uE000${String(count++).replace(/\d/g, (digit) => String.fromCharCode(ZERO + Number(digit)))}\uE001`
}

export function tagOf(text: string): string | undefined {
  return text.match(TAG)?.[0]
}

export function withoutTags(text: string): string {
  return text.replace(TAG, '')
}
