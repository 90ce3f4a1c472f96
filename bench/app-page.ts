// Pages of an application that does not exist, in many looks. The DOM knows where each control is.

import { Random } from './random'

const WORDS =
  `Account Archive Backup Billing Branch Calendar Channel Cluster Comment Contact Dataset Deploy Device Export Filter Folder
History Import Invoice Journal Library Licence Member Message Metric Monitor Network Notice Package Payment Pipeline Policy Preview
Profile Project Publish Record Refresh Release Report Restore Review Schedule Search Server Session Setting Storage Summary
Template Ticket Timeline Trigger Upload Version Volume Webhook Workflow`.split(/\s+/)

const FONTS = ['Liberation Sans', 'DejaVu Sans', 'Liberation Serif', 'Liberation Sans']

/** Each fills a square of 16. */
const ICONS = [
  'M1 1h14v14H1zM1 6h14M6 6v9',
  'M1 8a7 7 0 1 0 14 0A7 7 0 1 0 1 8M8 4v4l3 2',
  'M8 1v14M1 8h14',
  'M1 15 8 1l7 14zM8 7v4',
  'M1 2h14M1 8h14M1 14h14',
  'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6M10 10l5 5',
  'M8 1v10M3 6l5 5 5-5M1 15h14',
  'M1 1l14 14M15 1 1 15',
  'M1 8l7-7 7 7M3 7v8h10V7',
  'M1 15v-4L11 1l4 4L5 15z',
  'M1 1h6l2 3h6v11H1z',
  'M1 4h14M5 4V1h6v3M3 4l1 11h8l1-11',
]

export interface Look {
  /** Picks the words, and which controls there are. */
  content: number
  /** Picks fonts, colours, corners and spacing. */
  style: number
  isDark?: boolean
  /** Above 0, rows change places and some controls go, as in a later release. */
  revision?: number
}

/** Each control has its kind as `data-kind`, its name as `data-label`, and an `id` that it keeps in every look. */
export function appPage({ content, style, isDark = false, revision = 0 }: Look): string {
  const [random, change] = [new Random(content), new Random(content * 31 + revision)]
  const [words, icons] = [random.shuffle(WORDS), random.shuffle(ICONS)]
  let count = 0
  const word = () => words.pop() ?? 'More'
  const label = () => (random.next() < 0.3 ? `${word()} ${word().toLowerCase()}` : word())
  const control = (tag: string, kind: string, inside: string, rest = '') =>
    `<${tag} id="c${count++}" data-kind="${kind}" ${rest}>${inside}</${tag}>`
  const some = (length: number, make: (index: number) => string, { moves = false } = {}) => {
    const all = Array.from({ length }, (_, index) => make(index))
    if (revision === 0) return all.join('')
    return (moves ? change.shuffle(all) : all).filter(() => change.next() > 0.12).join('')
  }
  const icon = () => control('svg', 'icon', `<path d="${icons.pop() ?? ''}"/>`, 'viewBox="0 0 16 16"')
  const labelled = (tag: string, kind: string, text: string, rest = '') =>
    control(tag, kind, text, `data-label="${text}" ${rest}`)
  const button = (index: number) => labelled('button', 'button', label(), `class="${index === 0 ? 'primary' : ''}"`)
  const field = () => {
    const [name, value] = [word(), random.next() < 0.5 ? `${Math.floor(random.next() * 9000)}` : '']
    return `<label>${name}${control('div', 'field', value, `class="field" data-label="${name}"`)}</label>`
  }
  const row = () =>
    control(
      'tr',
      'row',
      `<td>${word()}</td><td>${Math.floor(random.next() * 900)} items</td><td>${(random.next() * 90).toFixed(1)} MB</td>`,
    )
  return `<!doctype html><meta charset="utf-8"><style>${styleOf(style, isDark)}</style>
${control('header', 'panel', `<b>${word()} console</b>${some(5, icon)}`)}
<div class="body">${control(
    'nav',
    'panel',
    some(6, () => labelled('a', 'row', label()), { moves: true }),
  )}<main>
<h1>${word()} and ${word().toLowerCase()}</h1><div class="bar">${some(4, button)}</div>
<div class="cards">${control('section', 'panel', `<h2>${word()}</h2>${some(3, field, { moves: true })}<div class="bar">${some(2, button)}</div>`)}
${control('section', 'panel', `<h2>${word()}</h2><table>${some(5, row, { moves: true })}</table><div class="bar">${some(4, icon)}</div>`)}</div></main></div>`
}

function styleOf(seed: number, isDark: boolean): string {
  const random = new Random(seed + 1000)
  const { pick } = random
  const hue = Math.floor(random.next() * 360)
  const grey = (light: number, dark: number) => `hsl(${hue} 12% ${isDark ? dark : light}%)`
  const [accent, line, card] = [
    `hsl(${hue} 65% ${isDark ? 55 : 40}%)`,
    grey(pick(76, 84, 89), pick(24, 30)),
    grey(100, 14),
  ]
  const [radius, space] = [pick(0, 3, 6, 10), pick(5, 7, 10)]
  return `*{box-sizing:border-box}
body{margin:0;font:${pick(13, 14, 16)}px/20px "${pick(...FONTS)}";color:${grey(15, 90)};background:${grey(pick(96, 94, 100), 8)}}
header{display:flex;align-items:center;gap:${space + 12}px;height:52px;padding:0 20px;${pick(`background:${accent};color:#fff`, `background:${card};border-bottom:1px solid ${line}`)}}
header b{margin-right:auto}
svg{width:${pick(16, 18, 20)}px;fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.body{display:flex;height:calc(100vh - 52px)}
nav{width:200px;flex:none;padding-top:${pick(0, 12)}px;background:${grey(91, 18)}}
nav a{display:block;padding:${space}px 18px;${pick('', `border-bottom:1px solid ${grey(80, 28)}`)}}
main{flex:1;padding:8px 24px} h1{font-size:24px;margin:16px 0} h2{font-size:17px;margin:0 0 12px}
.bar{display:flex;gap:${space + 6}px;margin:14px 0 0} .cards{display:flex;gap:20px;margin-top:20px;align-items:start}
section{flex:1;padding:18px;border-radius:${radius}px;background:${card};${pick(`border:1px solid ${line}`, 'box-shadow:0 1px 4px #0005', `border:1px solid ${line};box-shadow:0 4px 12px #0002`)}}
button{font:inherit;color:inherit;padding:${space}px ${space + 8}px;border-radius:${pick(radius, radius, 20)}px;${pick(`border:1px solid ${line};background:${card}`, `border:0;background:${grey(86, 26)}`, `border:1px solid ${line};background:linear-gradient(${grey(100, 24)},${grey(90, 16)})`, `border:2px solid ${accent};background:none`)}}
button.primary{background:${accent};border-color:${accent};color:#fff}
label{display:block;margin-top:10px}
.field{height:${22 + 2 * space}px;padding:${space}px 10px;margin-top:4px;border-radius:${radius}px;${pick(`border:1px solid ${line}`, `background:${grey(94, 22)}`, `border:1px solid ${line};box-shadow:inset 0 1px 2px #0002`)}}
table{width:100%;border-collapse:collapse} td{padding:${space}px 8px}
${pick(`td{border-bottom:1px solid ${line}}`, `td{border:1px solid ${line}}`, `tr:nth-child(odd){background:${grey(95, 19)}}`)}`
}
