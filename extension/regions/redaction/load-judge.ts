import { lazily } from '../../base/lazily'

/** A site that redacts nothing never loads it, or the decoder. */
export const loadJudge = lazily<typeof import('./why-unredacted.js')>(__dirname, './why-unredacted')
