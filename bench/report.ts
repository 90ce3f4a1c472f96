import { median } from './run-node'

export function report(label: string, value: number, target: number, detail: string): void {
  const shown = target > 10 || Number.isInteger(value) ? value.toFixed(0) : value.toFixed(3)
  console.log(
    `${label.padEnd(34)}${shown.padStart(7)}  target ${String(target).padEnd(5)} ${value <= target ? 'met   ' : 'MISSED'}  ${detail}`,
  )
}

/** For a limit that each of `seconds` must keep. */
export function reportSlowest(label: string, seconds: readonly number[], target: number): void {
  report(label, Math.max(...seconds), target, `the slowest; ${median(seconds).toFixed(1)} in the median`)
}
