import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { messageOf } from '../../../base/text/message-of'
import type { Address, Refusal } from '../messages'
import { addressIn } from '../address'
import { HttpError } from './http-error'
import { routesOfPageFiles } from './page-files'
import { createRoutes, toJson, type Answer } from './routes'
import { watchFigure } from './watch-figure'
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
  const routes = new Map([...createRoutes(workspace), ...routesOfPageFiles()])

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { name, address } = admit(request, token)
    response.setHeader('x-admitted', 'true')
    if (name === 'changes') {
      sendChanges(workspace, address, response)
      return
    }
    const route = routes.get(`${request.method ?? ''} ${name}`)
    if (!route) throw new HttpError(404, 'The editor has no such address.')
    send(request, response, 200, await route(address, await readBody(request)))
  }
  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      const refusal: Refusal = { message: messageOf(error) }
      send(request, response, error instanceof HttpError ? error.status : 500, toJson(refusal))
    })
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
  return { name, address: addressIn(query) }
}

/** One server-sent event for each change, for as long as the page listens. */
function sendChanges(workspace: Workspace, address: Address, response: ServerResponse): void {
  response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  response.on(
    'close',
    watchFigure(workspace, address, () => response.write('data: changed\n\n')),
  )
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
