/** Something as Asciidoctor has read it, by which `hosts/conversion/locate.ts` finds where it was typed. */
export interface Typed {
  /**
   * `text` is the first line of an item, a cell or a diagram. `line` is an attribute line.
   * `table` is the opening delimiter of a table, and has no text. `macro` is the region of a `hotspot:` macro.
   * `image` is the target of an image macro. `name` is the words of a name, as a reader sees them.
   */
  form: 'text' | 'line' | 'table' | 'macro' | 'image' | 'name'
  text: string
}

/** A line cannot hold a probe, so the probe goes in this attribute, on a line above it. Readers add it to `text`. */
export const PROBE_ATTRIBUTE = 'figures-probe'
