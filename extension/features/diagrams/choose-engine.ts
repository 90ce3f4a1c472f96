import type { DrawingJob, DrawingResult } from './engines/drawing-job'

export const WAY_OUT = '; install Java, and set diagrams.plantuml_jar in the playbook to a plantuml.jar'

/** Why the built-in engine need not be tried, if it need not. */
export function whyJar({ language, format, lines }: DrawingJob): DrawingResult | undefined {
  if (language !== 'plantuml') return undefined
  if (format.endsWith('txt')) return { fault: `the built-in PlantUML has no ${format} output`, needsJar: true }
  const spriteIndex = lines.findIndex((line) => /^\s*sprite\s+\S+\s+jar:/.test(line))
  if (spriteIndex >= 0)
    return { fault: "the built-in PlantUML lacks the jar's sprites", lineIndex: spriteIndex, needsJar: true }
  const lineIndex = lines.findIndex((line) => /^!include <(?!c4\/)/i.test(line))
  if (lineIndex < 0) return undefined
  return { fault: 'the built-in PlantUML has only C4 of the standard library', lineIndex, needsJar: true }
}

/** For a site that has no jar. */
export function withWayOut(result: DrawingResult): DrawingResult {
  if ('fault' in result) return result.needsJar ? { ...result, fault: result.fault + WAY_OUT } : result
  const remarks = result.remarks?.map((remark) =>
    remark.needsJar ? { ...remark, text: remark.text + WAY_OUT } : remark,
  )
  return { ...result, remarks }
}
