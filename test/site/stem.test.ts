import { beforeAll, describe, expect, it } from 'vitest'
import { buildSite, OUR_UI as ui } from '../support/site'

const block = (source, style = 'latexmath') => `[${style}]\n++++\n${source}\n++++\n\n`
const EQUATIONS = block('\\begin{equation} a \\end{equation}') + block('b') + block('c \\tag{T}')
/** Each with what its MathML holds. */
const FORMULAS = [
  ['asciimath', ' x^2 ', 'msup', 'x2'],
  ['asciimath', 'color(red)(x) + y', '[mathcolor=red]', 'x'],
  ['asciimath', '"max_size"', 'mtext', 'max_size'],
  ['asciimath', '[[a,b],[c,d]]', 'mtr', 'ab'],
  ['latexmath', '\\color{red}{x} + y', '[mathcolor=red]', 'x'],
  ['latexmath', '{\\color{red} x + y} z', '[mathcolor=red]', 'x+y'],
  ['latexmath', '\\text{max_size\\_2 #1 50%}', 'mtext', 'max_size_2 #1 50%'],
  ['latexmath', '\\mbox{если $x$ < 1}', 'mi', 'x'],
  ['latexmath', '\\begin{eqnarray} a &=& b \\\\ c &=& d \\end{eqnarray}', 'mtr', 'a=b'],
  ['latexmath', '\\begin{gather*} a \\\\ b \\end{gather*}', 'mtr + mtr', 'b'],
  ['latexmath', '\\require{cancel} \\cancel{x} y', 'menclose', 'x'],
  ['latexmath', '\\require{physics} \\dv{f}{x}', 'mfrac', 'dfdx'],
  ['latexmath', '\\ce{H2O}', 'msub mn', '2'],
]

let site
beforeAll(async () => {
  site = await buildSite({
    ui,
    partials: { 'part.adoc': 'Text\n\nasciimath:[a] latexmath:[\\sqrt[3\\]{\\inpart}]' },
    pages: {
      index: `= A\n:stem:\n\n${FORMULAS.map(([style, source]) => block(source, style)).join('')}`,
      inline: `= A\n:stem:\n\nstem:[ sqrt(4) ] latexmath:[a < b]\n\n${block('a/b\n\nc^2', 'stem')}`,
      text: '= B\n\nIn sed, \\(a\\) is a group.',
      idle: '= B\n:stem:\n\nText',
      none: `= A\n:stem:\n\n${EQUATIONS}`,
      ams: `= A\n:stem:\n:eqnums:\n\n${EQUATIONS}`,
      all: `= A\n:stem:\n:eqnums: all\n\n${EQUATIONS}`,
      labels: `= A\n:stem: latexmath\n:eqnums: AMS\n\nstem:[\\eqref{b}]\n\n${block('\\begin{align} a \\\\ b \\label{b} \\end{align}')}pass:[\\ref{b}]`,
      macros: '= A\n:stem: latexmath\n\nstem:[\\newcommand{\\R}{Q}]\n\n== In stem:[\\R]',
      unsafe:
        '= A\n:stem: latexmath\n\nstem:[\\href{javascript:alert(1)}{x} \\text{<script>"} \\style{position:fixed}{y}]',
      wrong:
        '= A\r\n:stem: latexmath\r\n\r\n== stem:[\\R]\r\n\r\nstem:[\\frak{<"]\r\nstem:[\\eqref{b}] stem:[\\toggle{a}{b}\\endtoggle]\r\n\r\ninclude::partial$part.adoc[]',
    },
  })
})
const texts = (selector, page) => site.all(selector, page).map((it) => it.textContent.replace(/\s+/g, ' '))

describe('STEM', () => {
  it('is typeset inline and as blocks, with no script, and with a stylesheet only where there is a formula', () => {
    expect([texts('p math', 'inline'), texts('.stemblock math[display=block]', 'inline')]).toEqual([
      ['4', 'a<b'],
      ['ab', 'c2'],
    ])
    expect(['inline', 'text', 'idle'].map((page) => site.all('link[href*=math]', page).length)).toEqual([1, 0, 0])
    expect(site.all('script', 'inline').length).toBe(site.all('script', 'text').length)
    expect(globalThis.MathJax).toBeUndefined()
  })

  it.each(FORMULAS.map((row, index) => [...row, index]))('in %s, %s', (_, __, selector, text, index) => {
    const math = site.all('.stemblock')[index].querySelector('math')
    expect(math.querySelector(selector).textContent.replace(/\s+/g, ' ')).toBe(text)
  })

  it.each([
    ['none', ['(T)']],
    ['ams', ['(1)', '(T)']],
    ['all', ['(1)', '(2)', '(T)']],
  ])('is numbered as eqnums says: %s', (page, numbers) => {
    expect(texts('mlabeledtr > :first-child', page)).toEqual(numbers)
  })

  it('links a reference to its equation, before it and after it', () => {
    const links = site.all('mjx-container a', 'labels')
    const [{ id }] = site.all('mjx-labels mjx-mtr:last-child [id]', 'labels')
    expect(links.map((it) => [it.getAttribute('aria-label'), decodeURIComponent(it.getAttribute('href'))])).toEqual([
      ['(2)', `#${id}`],
      ['2', `#${id}`],
    ])
  })

  it('keeps a macro for its page, and for the page contents', () => {
    expect([texts('h2 math', 'macros'), texts('.toc math', 'macros')]).toEqual([['Q'], ['Q']])
  })

  it('never lets a formula become script or cover the page', () => {
    expect(texts('math', 'unsafe')).toEqual(['x<script>"y'])
    expect(site.all('.doc script, .doc [href^=javascript], .doc [style*=fixed]', 'unsafe')).toEqual([])
  })

  it('shows the source of a formula with a mistake, and logs it once with its place', () => {
    expect(texts('.doc .stem-error', 'wrong')).toEqual([
      '\\R',
      '\\frak{<"',
      '\\eqref{b}',
      '\\toggle{a}{b}\\endtoggle',
      '\\sqrt[3]{\\inpart}',
    ])
    expect(site.messages.map(({ file, msg }) => `${file.path.split('/').pop()}:${file.line} ${msg}`)).toEqual([
      'wrong.adoc:4 cannot typeset "\\R": Undefined control sequence \\R',
      'wrong.adoc:6 cannot typeset "\\frak{<"": Missing close brace',
      'wrong.adoc:7 cannot typeset "\\eqref{b}": No numbered equation on this page has the label "b"; set the attribute eqnums to number equations',
      'wrong.adoc:7 cannot typeset "\\toggle{a}{b}\\endtoggle": \\toggle needs MathJax in the browser. Write each of its states as a formula of its own',
      'part.adoc:3 cannot typeset "\\sqrt[3]{\\inpart}": Undefined control sequence \\inpart',
    ])
  })
})
