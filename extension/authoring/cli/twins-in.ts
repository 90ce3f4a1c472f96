import { relative } from 'node:path'
import { MissingPeerError } from '../../base/optional-peer'
import { messageOf } from '../../base/text/message-of'
import { Manual } from '../content/manual'
import { Scope } from '../content/scope'
import { Twins } from '../content/twins'
import { homeOf } from '../disk/paths'
import type { Content } from './open-content'

export interface FindTwins {
  of(image: string): string[]
  darkOf(image: string): string | undefined
}

/** Finds the files that the pages of `content` pair with an image. The pages are read when it is first asked. */
export function twinsIn({ paths, playbook }: Content): FindTwins {
  let twins: Twins | undefined
  const errors: unknown[] = []
  const read = () => {
    const manual = new Manual(new Scope(paths, playbook))
    return new Twins(manual.readAll((_, error) => errors.push(error), manual.allPages).flatMap(({ images }) => images))
  }
  return {
    of(image) {
      const found = (twins ??= read()).of(homeOf(image))
      const [error] = errors.splice(0)
      const what = error instanceof MissingPeerError ? 'The pages' : 'A page'
      if (error) console.error(`${what} could not be read, so a dark image may be missed: ${messageOf(error)}`)
      return found.map((twin) => relative('.', twin))
    },
    darkOf: (image) => (twins ??= read()).darkOf(homeOf(image)),
  }
}
