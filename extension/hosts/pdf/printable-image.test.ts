import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { fileOfDataUrl } from './printable-image'

it('reads the bytes of a data: address, however they are encoded', async () => {
  await fc.assert(
    fc.property(fc.uint8Array(), fc.string({ unit: 'grapheme' }), (bytes, text) => {
      const base64 = Buffer.from(bytes).toString('base64')
      for (const data of [base64, encodeURIComponent(base64)])
        expect(fileOfDataUrl(`data:image/gif;base64,${data}`).contents).toEqual(Buffer.from(bytes))
      for (const data of [encodeURIComponent(text), text.replaceAll('%', '%25')])
        expect(fileOfDataUrl(`data:image/svg+xml,${data}`).contents.toString()).toBe(text)
    }),
  )
})
