import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { decodeText } from '../../base/text/decode-text'
import { messageOf } from '../../base/text/message-of'
import { ContentError } from '../../model/fault'
import { MAX_SOURCE_BYTES } from './read/expand-includes'

const TIME_LIMIT_SECONDS = 10

/** The text at a URL: from the cache, unless Antora was told to fetch anew. Throws a `ContentError`. */
export async function fetchInclude(url: string, cache: DiskCache, isFresh: boolean): Promise<string> {
  const key = cacheKey('url', url)
  const cached = isFresh ? undefined : cache.get(key)
  if (typeof cached === 'string') return cached
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000) })
    if (!response.ok) throw new Error(`status ${response.status}`)
    const chunks: Uint8Array[] = []
    let bytes = 0
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((bytes += chunk.length) > MAX_SOURCE_BYTES) throw new Error('it is over 1 MB')
      chunks.push(chunk)
    }
    const text = decodeText(Buffer.concat(chunks))
    cache.set(key, text)
    return text
  } catch (error) {
    const why = messageOf(error instanceof Error ? (error.cause ?? error) : error)
    throw new ContentError(
      `it includes ${url}, which could not be fetched (${why}); correct the URL, or copy the file into the site`,
    )
  }
}
