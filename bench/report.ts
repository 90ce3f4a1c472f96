export function report(label: string, value: number, target: number, detail: string): void {
  const shown = target > 10 || Number.isInteger(value) ? value.toFixed(0) : value.toFixed(3)
  console.log(
    `${label.padEnd(34)}${shown.padStart(7)}  target ${String(target).padEnd(5)} ${value <= target ? 'met   ' : 'MISSED'}  ${detail}`,
  )
}
