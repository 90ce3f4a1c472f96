/** The header and pixels that a BMP and an ICO share. `colour` is `#rrggbb`. */
function bitmap(width, height, colour, statedHeight) {
  const header = Buffer.alloc(40)
  header.writeUInt32LE(40)
  header.writeInt32LE(width, 4)
  header.writeInt32LE(statedHeight, 8)
  header.writeUInt16LE(1, 12)
  header.writeUInt16LE(24, 14)
  return Buffer.concat([header, Buffer.alloc(width * height * 3, Buffer.from(colour.slice(1), 'hex').reverse())])
}

/** The width must be a multiple of 4. */
export function solidBmp(width, height, colour) {
  const file = Buffer.concat([Buffer.from('BM'), Buffer.alloc(12), bitmap(width, height, colour, height)])
  file.writeUInt32LE(file.length, 2)
  file.writeUInt32LE(54, 10)
  return file
}

/** The width must be a multiple of 32. */
export function solidIco(width, height, colour) {
  const image = Buffer.concat([bitmap(width, height, colour, 2 * height), Buffer.alloc((width * height) / 8)])
  const directory = Buffer.from([0, 0, 1, 0, 1, 0, width, height, 0, 0, 1, 0, 24, 0, 0, 0, 0, 0, 22, 0, 0, 0])
  directory.writeUInt32LE(image.length, 14)
  return Buffer.concat([directory, image])
}
