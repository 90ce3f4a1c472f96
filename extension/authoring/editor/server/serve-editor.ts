import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { messageOf } from '../../../base/text/message-of'
import type { Refusal } from '../messages'
import { HttpError } from './http-error'
import { createRoutes, toJson, type Answer } from './routes'
import type { Workspace } from './workspace'

const MAX_BODY_BYTES = 2 * 1024 * 1024

const HEADERS = {
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}
const PAGE_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
/** An SVG that is opened by itself must not run its scripts with the token in reach. */
const IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"

/** Listens on loopback, and returns the address. Its first segment is a secret, which every request must repeat. */
export async function serveEditor(workspace: Workspace, port: number): Promise<string> {
  const token = randomBytes(16).toString('hex')
  const routes = createRoutes(workspace)

  const answer = async (request: IncomingMessage): Promise<Answer> => {
    const { name, parameters } = admit(request, token)
    const route = routes.get(`${request.method ?? ''} ${name}`)
    if (!route) throw new HttpError(404, 'The editor has no such address.')
    const page = parameters.get('page') ?? undefined
    const showing = page === undefined ? undefined : Number(parameters.get('showing'))
    return route({ path: parameters.get('path') ?? '', page, showing }, await readBody(request))
  }
  const server = createServer((request, response) => {
    answer(request).then(
      (answered) => send(request, response, 200, answered),
      (error: unknown) => {
        const refusal: Refusal = { message: messageOf(error) }
        send(request, response, error instanceof HttpError ? error.status : 500, toJson(refusal))
      },
    )
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((cause: unknown) => {
    throw new Error(`cannot listen on port ${port} (${messageOf(cause)}); leave out --port to take a free one`)
  })
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`
}

/** Host stops a site that points its own name at this machine, and Origin one that posts here. */
function admit({ headers: { host = '', origin }, socket, url = '' }: IncomingMessage, token: string) {
  const port = socket.localPort ?? 0
  const isOwnHost = ['127.0.0.1', 'localhost'].some((name) => host === new URL(`http://${name}:${port}`).host)
  if (!isOwnHost || (origin !== undefined && origin !== `http://${host}`)) {
    throw new HttpError(403, 'The editor answers only its own page.')
  }
  const [, given = '', name = '', query] = /^\/([\da-f]{32})\/([^?]*)\??(.*)/.exec(url) ?? []
  if (!given || !timingSafeEqual(Buffer.from(given), Buffer.from(token))) {
    throw new HttpError(403, 'Open the whole address that the edit command printed. It is new on each start.')
  }
  return { name, parameters: new URLSearchParams(query) }
}

async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length
    if (length <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (length > MAX_BODY_BYTES) throw new HttpError(413, 'There are too many regions for one file.')
  return Buffer.concat(chunks).toString()
}

function send({ url }: IncomingMessage, response: ServerResponse, status: number, { type, contents }: Answer): void {
  const isImage = type.startsWith('image/')
  response.writeHead(status, {
    ...HEADERS,
    'content-type': type,
    'content-security-policy': isImage ? IMAGE_POLICY : PAGE_POLICY,
    // The preview shows its image anew after each change.
    'cache-control': isImage && url?.includes('&revision=') ? 'private, max-age=3600' : 'no-store',
  })
  response.end(contents)
}
