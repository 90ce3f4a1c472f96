/** An image that is made for the PDF alone. */
export interface Painting {
  extension: 'svg' | 'png' | 'jpg'
  /** Paintings with the same key are made once. */
  key?: string | Uint8Array
  /** What a message calls it. */
  name: string
  /** The lines that stand in its place if it cannot be made. The default is its name. */
  instead?: readonly string[]
  paint(): Buffer | Promise<Buffer>
}

/** Returns the target of the image, which is painted later. */
export type Print = (painting: Painting) => string
