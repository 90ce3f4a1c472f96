import type { Refused } from '../drawing-job'

/** PlantUML reports an error by drawing it. `texts` are those of the drawing, and `lines` its source. */
export function readErrorPicture(texts: readonly string[], lines: readonly string[]): Refused | undefined {
  const isOurs = (text: string | undefined) =>
    text !== undefined && !lines.some((line) => line.replace(/\s+/g, ' ').includes(text))
  const [first] = texts
  if (first?.startsWith('Diagram not supported') && isOurs(first))
    return { fault: `the built-in PlantUML does not draw ${lines[0] ?? ''}`, needsJar: true }
  const place = texts.find((text) => /^\[From .*\(line \d+\)/.test(text))
  if (place !== undefined && isOurs(place)) {
    const lineIndex = Number(/\(line (\d+)\)/.exec(place)?.[1]) - 1
    return { fault: `PlantUML says: ${texts.at(-1) ?? ''}`, lineIndex }
  }
  const crash = texts.findIndex((text) =>
    /^(?:An error has occurr?ed|Welcome to PlantUML|Your data does not sound like)/.test(text),
  )
  return isOurs(texts[crash]) ? { fault: `PlantUML says: ${texts[crash] ?? ''}` } : undefined
}
