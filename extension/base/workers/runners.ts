import { fork } from 'node:child_process'
import type { EventEmitter } from 'node:events'
import { Worker, type WorkerOptions } from 'node:worker_threads'

/** A running script. */
export interface Runner {
  /** Gives `message`, `error` and `exit`. */
  events: EventEmitter
  send(message: object): void
  stop(): void
}

/** A thread gets its messages at once, also while Antora blocks the event loop. */
export function startThread(script: string, options?: WorkerOptions): Runner {
  const worker = new Worker(script, options)
  return { events: worker, send: (message) => worker.postMessage(message), stop: () => void worker.terminate() }
}

/** A process has its own pool of threads for native work, and gives all of its memory back. */
export function startProcess(script: string, env: Readonly<Record<string, string>>, execArgv: string[]): Runner {
  const child = fork(script, {
    env: { ...process.env, ...env },
    execArgv,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  // One that could not be started would never say so.
  child.once('error', () => child.pid ?? setImmediate(() => child.emit('exit')))
  return {
    events: child,
    send(message) {
      if (child.connected) child.send(message)
    },
    stop() {
      if (child.connected) child.disconnect()
    },
  }
}
