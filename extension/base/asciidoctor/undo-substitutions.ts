const TYPED: Readonly<Record<string, string>> = {
  '&#8201;&#8212;&#8201;': ' -- ',
  '&#8212;&#8203;': '--',
  '&#8230;&#8203;': '...',
  '&#8594;': '->',
  '&#8592;': '<-',
  '&#8658;': '=>',
  '&#8656;': '<=',
  '&#169;': '(C)',
  '&#174;': '(R)',
  '&#8482;': '(TM)',
  '&#8217;': "'",
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&amp;': '&',
}

const FORMATTING_MARKS: Readonly<Record<string, string>> = {
  strong: '*',
  em: '_',
  code: '`',
  mark: '#',
  sup: '^',
  sub: '~',
}

const SUBSTITUTED = new RegExp(
  `${Object.keys(TYPED).join('|')}|&#(\\d{1,5});|</?(${Object.keys(FORMATTING_MARKS).join('|')})>`,
  'g',
)

/** What the author typed, from what a macro is handed: by then `->` is an arrow and `(C)` a copyright sign. */
export function undoSubstitutions(html: string): string {
  return html.replace(SUBSTITUTED, (match, code: string | undefined, element: string | undefined) => {
    return TYPED[match] ?? FORMATTING_MARKS[element ?? ''] ?? String.fromCodePoint(Number(code))
  })
}
