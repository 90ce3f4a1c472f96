// Run as a process of its own: the least that a cold build could do. It decodes each image once and encodes one WebP.
import { availableParallelism } from 'node:os'
import pLimit from 'p-limit'
import sharp from 'sharp'

async function main(paths: readonly string[]): Promise<void> {
  sharp.concurrency(1)
  const limit = pLimit(availableParallelism())
  const start = performance.now()
  await Promise.all(paths.map((path) => limit(() => sharp(path).webp({ effort: 2 }).toBuffer())))
  console.log((performance.now() - start) / 1000)
}

void main(process.argv.slice(2))
