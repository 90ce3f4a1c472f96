import { fork, type ChildProcess } from 'node:child_process'
import { readLastWords, type Limit, type Limits } from './limits'
import { Spool } from './spool'

export type Reply<Result> = { id: number; result: Result } | { id: number; error: string }

export interface Terms {
  /** How many jobs run at a time. */
  concurrency?: number
  /** They need a concurrency of one. */
  limits?: Limits
}

export interface ProcessOptions extends Terms {
  /** It calls `serveJobs`. */
  script: string
  env?: Readonly<Record<string, string>>
  nodeFlags?: readonly string[]
}

/** Why a process ended. */
export interface Ending {
  /** Completes a message. */
  cause: string
  limit?: Limit
  /** Of the job that met the limit, if the process could tell. */
  jobId?: number
}

const MAX_ERROR_LENGTH = 16_384
/** An idle process leaves at once, unless it is suspended. */
const LEAVING_MS = 2000

/** A running script. Unlike a thread, it gives all of its memory back, and cannot take the build down with it. */
export class JobProcess<Result> {
  readonly ended: Promise<Ending>
  private readonly child: ChildProcess
  private readonly spool = new Spool()
  private cause: string | undefined

  constructor(options: ProcessOptions, onReply: (reply: Reply<Result>) => void) {
    const { script, env, nodeFlags = [], concurrency, limits } = options
    this.child = fork(script, [JSON.stringify({ concurrency, limits })], {
      env: { ...process.env, ...env },
      // V8 must know the limit, or it would let garbage fill that much.
      execArgv: [...nodeFlags, ...(limits ? [`--max-old-space-size=${limits.megabytes}`] : [])],
      serialization: 'advanced',
      stdio: [this.spool.descriptor ?? 'ignore', 'ignore', 'pipe', 'ipc'],
    })
    let errors = ''
    const { stderr } = this.child
    stderr?.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(-MAX_ERROR_LENGTH)))
    // What a process writes at a limit is for us, and not for the terminal.
    if (!limits) stderr?.on('data', (text: string) => process.stderr.write(text))
    this.child.on('message', onReply)
    const isRead = new Promise((resolve) => stderr?.on('close', resolve))
    this.ended = new Promise((resolve) => {
      // One that could not be started never exits.
      this.child.on('error', ({ message }) => this.child.pid ?? resolve({ cause: message }))
      this.child.on('exit', (code, signal) => {
        const explain = () => /^\w*Error\b.*/m.exec(errors)?.[0] ?? signal ?? `exit code ${code ?? 0}`
        void isRead.then(() =>
          resolve({ cause: this.cause ?? `its process stopped (${explain()})`, ...readLastWords(errors) }),
        )
      })
    })
    void this.ended.then(() => this.spool.close())
  }

  send(id: number, job: unknown): void {
    if (this.child.connected) this.child.send({ id, parcel: this.spool.pack(job) })
  }

  kill(cause?: string): void {
    this.cause = cause
    this.child.kill('SIGKILL')
  }

  async close(): Promise<void> {
    if (this.child.connected) this.child.disconnect()
    const timer = setTimeout(() => this.kill(), LEAVING_MS)
    await this.ended
    clearTimeout(timer)
  }
}
