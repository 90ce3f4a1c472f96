// Made-up application screens for the benchmark's own site: the same on every run.

const WORDS =
  'order invoice region cluster deploy worker queue report account billing export search index backup token'.split(' ')
const COLOURS = ['#2563eb', '#16a34a', '#d97706', '#dc2626', '#7c3aed']

type Random = (limit: number) => number

/** A table, a dashboard or a code editor, in turn. One in four is dark, and every second one lies on a desktop. */
export function screenHtml(index: number): string {
  let state = index + 1
  const random: Random = (limit) => (state = (state * 48271) % 2147483647) % limit
  const [page, panel, text, line] =
    index % 4 === 3 ? ['#161a23', '#1f2430', '#d5d9e3', '#333a4b'] : ['#fff', '#f4f5f8', '#222733', '#dfe2ea']
  const desktop =
    index % 2 ? `padding:40px 60px;background:linear-gradient(${random(360)}deg,#5b7bd5,#d58fb0 60%,#f3c98b)` : ''
  const content = [table, dashboard, code][index % 3]?.(random) ?? ''
  return `<style>*{box-sizing:border-box;margin:0}body{height:100vh;font:14px/1.5 sans-serif;color:${text};${desktop}}
.window{display:grid;grid-template:52px 1fr/220px 1fr;height:100%;overflow:hidden;border-radius:10px;background:${page};box-shadow:0 20px 50px #0006}
header{grid-column:1/-1;padding:14px 20px;border-bottom:1px solid ${line};font-weight:bold}nav{padding:12px 20px;background:${panel};line-height:2.4}
main{padding:20px}table{width:100%;border-collapse:collapse}td{padding:7px;border-bottom:1px solid ${line}}
section{display:inline-block;width:31%;margin:1%;padding:14px;border-radius:8px;background:${panel};box-shadow:0 2px 6px #0002}</style>
<div class="window"><header>${words(random, 3)}</header><nav>${repeat(16, () => `${words(random, 2)}<br>`)}</nav><main>${content}</main></div>`
}

function table(random: Random): string {
  const status = () => `<b style="color:${COLOURS[random(5)] ?? ''}">${words(random, 1)}</b>`
  return `<table>${repeat(24, () => `<tr><td>#${random(99999)}<td>${words(random, 5)}<td>${status()}<td>${words(random, 2)}<td>${random(9999)}.${random(99)}`)}</table>`
}

function dashboard(random: Random): string {
  return repeat(9, () => {
    const [colour = '', points] = [COLOURS[random(5)], repeat(24, (step) => `${step * 13},${20 + random(70)} `)]
    const chart = `<polygon points="0,120 ${points}299,120" fill="${colour}" opacity=".2"/><polyline points="${points}" fill="none" stroke="${colour}" stroke-width="2"/>`
    return `<section>${words(random, 3)}<h2>${random(99999)}</h2><svg viewBox="0 0 299 120">${chart}</svg>${words(random, 4)}</section>`
  })
}

function code(random: Random): string {
  const token = () =>
    `<span style="color:${random(2) ? 'inherit' : (COLOURS[random(5)] ?? '')}">${words(random, 1)}</span>${'.( ='.charAt(random(4))}`
  return `<pre>${repeat(38, (line) => `${String(line + 1).padStart(3)}  ${'  '.repeat(random(4))}${repeat(2 + random(9), token)}\n`)}</pre>`
}

function words(random: Random, count: number): string {
  return repeat(count, () => `${WORDS[random(WORDS.length)] ?? ''} `).trim()
}

function repeat(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join('')
}
