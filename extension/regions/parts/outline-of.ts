import type { Element } from '@xmldom/xmldom'
import type { Size } from '../../base/geometry/types'
import { readViewBox } from '../../base/images/read-svg-size'

/** A basic shape as path data. Empty for an element that draws nothing itself. */
export function outlineOf(element: Element, viewport: Size): string {
  const get = (name: string) => {
    const value = element.getAttribute(name) ?? ''
    const scale = value.endsWith('%') ? (/y|height/.test(name) ? viewport.height : viewport.width) / 100 : 1
    return (Number.parseFloat(value) || 0) * scale
  }
  switch (element.localName) {
    case 'path':
      return element.getAttribute('d') ?? ''
    case 'rect':
    case 'image':
      return `M${get('x')} ${get('y')}h${get('width')}v${get('height')}h${-get('width')}z`
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = [get('r') || get('rx'), get('r') || get('ry')]
      return `M${get('cx') - rx} ${get('cy')}a${rx} ${ry} 0 0 1 ${2 * rx} 0a${rx} ${ry} 0 0 1 ${-2 * rx} 0z`
    }
    case 'line':
      return `M${get('x1')} ${get('y1')}L${get('x2')} ${get('y2')}`
    case 'polyline':
    case 'polygon':
      return `M${element.getAttribute('points') ?? ''}${element.localName === 'polygon' ? 'z' : ''}`
    default:
      return ''
  }
}

/** The transform that fits an element's viewBox into `size`. */
export function viewBoxTransform(element: Element, size: Size): string {
  const { x = 0, y = 0, width = 0, height = 0 } = readViewBox(element.getAttribute('viewBox')) ?? {}
  if (!(width > 0 && height > 0 && size.width > 0 && size.height > 0)) return ''
  const fit = element.getAttribute('preserveAspectRatio') ?? ''
  const scales = [size.width / width, size.height / height]
  const [scaleX = 1, scaleY = 1] = fit.includes('none')
    ? scales
    : scales.map(() => Math[fit.includes('slice') ? 'max' : 'min'](...scales))
  const share = (axis: string) => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5)
  const [left, top] = [(size.width - width * scaleX) * share('x'), (size.height - height * scaleY) * share('Y')]
  return `translate(${left} ${top}) scale(${scaleX} ${scaleY}) translate(${-x} ${-y})`
}
