import { D2_PACKAGE } from './d2/d2-package'
import { gatherImports } from './d2/gather-imports'
import type { Engine } from './engine'
import { findMarkedParts } from './marked-parts'

export const d2: Engine = {
  names: ['d2'],
  packages: [D2_PACKAGE],
  // We load the files inside the package, so we know only this version to work.
  peer: { name: D2_PACKAGE, version: '0.1.33' },
  imageNames:
    /(?<=\bicon\s*:\s*["']?)(?:https?:\/\/[^\s"';{}]+|(?![\s"']|data:)[^"';{}#]+\.(?:svg|png|jpe?g|gif|webp|avif|bmp|ico)\b)/gi,
  standIn: (_, index) => `image-${index}`,
  readOptions: ({ get }) => ({ theme: get('theme'), layout: get('layout'), sketch: get('sketch'), pad: get('pad') }),
  prepare: ({ lines }, { findText }) => gatherImports(lines, findText),
  workOf: () => 3,
  draw: async (job) => (await import('./d2/draw-d2.js')).drawD2(job),
  findParts: findMarkedParts,
}
