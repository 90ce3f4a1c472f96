const SUBTYPES: Readonly<Partial<Record<string, string>>> = { jpg: 'jpeg', svg: 'svg+xml' }
const FORMATS = new Set(['apng', 'avif', 'bmp', 'gif', 'heic', 'jpeg', 'jpg', 'jxl', 'png', 'svg', 'webp'])

/** Of a format as `readHeader` names it, or of a file's extension. Undefined if that is no image's. */
export function mediaTypeOf(format = ''): string | undefined {
  const name = format.toLowerCase()
  return FORMATS.has(name) ? `image/${SUBTYPES[name] ?? name}` : undefined
}
