/** The first that has had less than `enough` work, so that a small site starts one process. After that, the least busy. */
export function pickWorker<Worker extends { work: number }>(workers: readonly Worker[], enough: number): Worker {
  return (
    workers.find(({ work }) => work < enough) ??
    workers.reduce((least, other) => (other.work < least.work ? other : least))
  )
}
