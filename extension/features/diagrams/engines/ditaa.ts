import { chooseDiagram, withoutDitaaLine } from '../read/choose-diagram'
import type { Engine } from './engine'
import { fitTexts } from './fit-texts'

const FLAGS = ['shadows', 'separation', 'round-corners', 'transparent']

export const ditaa: Engine = {
  names: ['ditaa'],
  packages: [],

  readOptions({ get }) {
    const flags = FLAGS.flatMap((flag) => {
      const [on, off] = [get(flag), get(`no-${flag}`)]
      return (on ?? off) === undefined
        ? []
        : [[flag, String(on === undefined ? off === 'false' : on !== 'false')] as const]
    })
    return {
      ...Object.fromEntries(flags),
      tabs: get('tabs'),
      background: get('background'),
      bullets: get('bullet-characters'),
    }
  },

  prepare: ({ lines }) => withoutDitaaLine(chooseDiagram(lines).body),
  draw: async (job) => (await import('./ditaa/draw-ditaa.js')).drawDitaa(job),
  finish: fitTexts,
}
