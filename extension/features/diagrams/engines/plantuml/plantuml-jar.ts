import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import pLimit from 'p-limit'
import { textsOf } from '../../../../base/html/svg-labels'
import { LimitError, type Limits } from '../../../../base/workers/limits'
import type { DrawingJob, DrawingResult } from '../drawing-job'
import { readErrorPicture } from './read-error-picture'

/** The sandbox keeps a diagram from files, URLs and the environment. Smetana lays out without a Graphviz install. */
const JAVA_OPTIONS = ['-Djava.awt.headless=true', '-DPLANTUML_SECURITY_PROFILE=SANDBOX', '-DPLANTUML_LIMIT_SIZE=16384']
/** Java would otherwise take a quarter of the machine's memory. It needs about 150 MB beside its heap. */
const HEAP_MEGABYTES = 512
const MEMORY_OPTIONS = [`-Xmx${HEAP_MEGABYTES}m`, '-XX:+IgnoreUnrecognizedVMOptions', '-XX:+ExitOnOutOfMemoryError']
/** The exit code of the last of those. */
const OUT_OF_MEMORY = 3
const JAR_OPTIONS = ['-pipe', '-pipeNoStderr', '-charset', 'UTF-8', '-Playout=smetana', '-nometadata']

/** The official PlantUML, in one JVM, which writes one format. It starts with the first diagram and reads them from a pipe. */
export class PlantUmlJar {
  private readonly inTurn = pLimit(1)
  private readonly delimiter = randomUUID()
  private java: ChildProcessWithoutNullStreams | undefined

  constructor(
    private readonly path: string,
    private readonly format: string,
    private readonly limits: Limits,
  ) {}

  /** Rejects if Java fails or runs out of time. The next diagram then gets a new JVM. */
  async draw({ lines }: DrawingJob): Promise<DrawingResult> {
    const output = await this.inTurn(() => this.exchange(`${lines.join('\n')}\n`))
    const [, line, message] = /(?:^|\n|>)ERROR\r?\n(\d+)\r?\n(.*)/.exec(output) ?? []
    if (message !== undefined) return { fault: `PlantUML says: ${message}`, lineIndex: Number(line) }
    // Some versions ignore -pipeNoStderr, and only draw the error.
    const texts = this.format === 'svg' ? textsOf(output) : output.split('\n').map((text) => text.trim())
    return readErrorPicture(texts.filter(Boolean), lines) ?? { svg: output.replace(/^\r?\n/, '') }
  }

  close(): void {
    this.inTurn.clearQueue()
    this.java?.kill()
  }

  private exchange(input: string): Promise<string> {
    const java = (this.java ??= this.start())
    return new Promise((resolve, reject) => {
      let [output, errors] = ['', '']
      const finish = (error?: Error) => {
        clearTimeout(timer)
        for (const emitter of [java.stdout, java.stderr]) emitter.removeAllListeners('data')
        java.off('close', onClose).off('error', onError)
        if (!error) {
          resolve(output.slice(0, output.indexOf(this.delimiter)))
          return
        }
        java.kill('SIGKILL')
        this.java = undefined
        reject(error)
      }
      const onClose = (code: number | null) =>
        finish(
          code === OUT_OF_MEMORY
            ? new LimitError('memory', { ...this.limits, megabytes: HEAP_MEGABYTES })
            : new Error(`Java stopped: ${errors.trim().split('\n')[0] ?? ''}`),
        )
      const onError = (error: Error) =>
        finish(new Error(`Java did not start (${error.message}); install it, or set JAVA_HOME`))
      const timer = setTimeout(() => finish(new LimitError('time', this.limits)), this.limits.seconds * 1000)
      java.on('close', onClose).on('error', onError)
      java.stderr.on('data', (text: string) => (errors += text))
      java.stdout.on('data', (text: string) => {
        if ((output += text).includes(this.delimiter)) finish()
      })
      java.stdin.write(input)
    })
  }

  private start(): ChildProcessWithoutNullStreams {
    const { JAVA_HOME, PATH, SystemRoot } = process.env
    const parameters = [
      ...JAVA_OPTIONS,
      ...MEMORY_OPTIONS,
      '-jar',
      this.path,
      ...JAR_OPTIONS,
      `-t${this.format}`,
      '-pipedelimitor',
      this.delimiter,
    ]
    const java = spawn(JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java', parameters, { env: { PATH, SystemRoot } })
    java.stdout.setEncoding('utf8')
    java.stderr.setEncoding('utf8')
    // The process's own events say what went wrong.
    java.stdin.on('error', () => undefined)
    return java
  }
}
