import { shootControls } from '../../bench/shoot-controls'

const ICONS = {
  add: 'M8 1v14M1 8h14',
  home: 'M1 8l7-7 7 7M3 7v8h10V7',
  find: 'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6M10 10l5 5',
}

/** A small screenshot, with the box of each control by its ID. `painted` is SVG that lies over it. */
export async function shootDialog(
  browser,
  {
    fields = ['Name', 'Server'],
    buttons = ['Save all', 'Delete', 'Help'],
    isDark = false,
    density = 1,
    left = 16,
    painted = '',
  } = {},
) {
  const idOf = (label) => `id="${label.toLowerCase().replace(' ', '-')}" data-kind`
  const html = `<style>body{margin:14px 0 0 ${left}px;font:14px "Liberation Sans";${isDark ? 'background:#16181d;color:#eee' : ''}}
p{margin:12px 0 4px} div{width:220px;height:26px;border:1px solid #889} h1{font-size:18px;margin:0} h1 svg{margin-left:24px}
button{font:inherit;color:inherit;background:none;border:1px solid #889;padding:6px 14px;margin:16px 12px 0 0}</style>
<h1>Help${Object.entries(ICONS)
    .map(
      ([id, d]) =>
        `<svg id="${id}" data-kind width="18" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.5"><path d="${d}"/></svg>`,
    )
    .join('')}</h1>
${fields.map((label) => `<p>${label}</p><div ${idOf(label)}></div>`).join('')}${buttons.map((label) => `<button ${idOf(label)}>${label}</button>`).join('')}
<svg style="position:fixed;inset:0" width="420" height="240" text-anchor="middle" font-size="15" font-weight="bold">${painted}</svg>`
  const { png, controls } = await shootControls(browser, html, { width: 420, height: 240, density })
  return { png, boxes: Object.fromEntries(controls.map(({ id, box }) => [id, box])) }
}

export const disc = (number, x, y) =>
  `<circle cx="${x}" cy="${y}" r="12" fill="#d22"/><text x="${x}" y="${y + 5}" fill="#fff">${number}</text>`

export const inPixels = ({ x, y, width, height }) =>
  [x, y, width, height].map((length) => `${Math.round(length)}px`).join()

/** How far an edge of the rectangle in pixels that a region starts with is from that of a box, at most. */
export function errorOf(region, { x, y, width, height }) {
  const [left, top, across, down] = region.match(/[\d.]+/g).map(Number)
  return Math.max(...[left - x, top - y, left + across - x - width, top + down - y - height].map(Math.abs))
}
