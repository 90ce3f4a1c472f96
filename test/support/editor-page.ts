import { setImmediate } from 'node:timers/promises'
import { vi } from 'vitest'
import { addressIn } from '../../extension/authoring/editor/address'
import { createRoutes } from '../../extension/authoring/editor/server/routes'

/** Lets the state of the editor's page run in this process, and call the routes of `workspace`. */
export function connectPage(workspace, cache) {
  const routes = createRoutes(workspace)
  const headers = { 'x-admitted': 'true' }
  vi.stubEnv('XDG_CACHE_HOME', cache)
  vi.stubGlobal('history', { replaceState: () => undefined })
  vi.stubGlobal(
    'Image',
    class {
      decode = () => Promise.resolve()
    },
  )
  vi.stubGlobal('fetch', async (url, { method, body }) => {
    await setImmediate()
    const [name, query] = url.split('?')
    try {
      const { contents } = await routes.get(`${method} ${name}`)(addressIn(query), body)
      return new Response(contents, { headers })
    } catch ({ message, status = 500 }) {
      return Response.json({ message }, { status, headers })
    }
  })
}
