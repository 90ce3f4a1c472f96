const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

let releaseLatest: (() => void) | undefined

/** Keeps Ctrl+C and its like from ending the process until the code that is now running has returned. */
export function holdSignals(): void {
  const release = () => SIGNALS.forEach((signal) => process.off(signal, onSignal))
  const onSignal = (signal: NodeJS.Signals) => {
    release()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  // This hold takes over from one that has not ended yet, so that listeners do not pile up.
  releaseLatest?.()
  releaseLatest = release
  // A signal that is waiting is delivered between two turns of the event loop, and would be lost without a listener.
  setImmediate(() => setImmediate(release))
}
