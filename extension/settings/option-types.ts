export interface HotspotOptions {
  /** When numbers show on a figure that nobody points at. `auto`: for numbered and callout lists. */
  markers: 'auto' | 'always' | 'never'
  /** How a label of the compact form starts. */
  prefix: string
  /** Lets the names in a page, such as bold text, light the controls that a regions file labels. */
  labels: boolean
  /** Dims the rest of the image while a region is lit. */
  spotlight: boolean
  /** Opens the viewer on a click beside the regions. */
  zoom: boolean
}

export interface PictureOptions {
  /** The formats of the variants. */
  formats: ('webp' | 'avif')[]
  /** The widths in pixels from which variants are chosen. */
  widths: number[]
  /** About how wide the UI's column of text gets, in CSS pixels. */
  column: number
  /** How many pixels of a screenshot make one CSS pixel: 2 for one from a dense screen. */
  density: number
}

export interface DiagramOptions {
  format: 'svg' | 'png'
  /** On a dark page, `auto` turns a diagram in default colours dark, and `light` keeps it as it is. */
  scheme: 'auto' | 'light'
}

export interface CaptionOptions {
  /** How far figures are counted: `page` starts at 1 on each page, and `component` follows the navigation. */
  numbers: 'page' | 'component'
}
