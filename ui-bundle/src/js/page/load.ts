import { create } from './create'

/** Read at once, since `currentScript` is set only while a script first runs. */
const ownAddress = (document.currentScript as HTMLScriptElement).src

/** The address of a file of the UI, such as `js/zoom.js`. */
export function inUi(path: string): string {
  return new URL(`../${path}`, ownAddress).href
}

export function loadScript(src: string): Promise<unknown> {
  return load(create('script', { src, async: false }))
}

export function loadStylesheet(href: string): Promise<unknown> {
  return load(create('link', { rel: 'stylesheet', href }))
}

function load(element: HTMLElement): Promise<unknown> {
  return new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror })))
}
