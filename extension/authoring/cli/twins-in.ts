import { relative } from 'node:path'
import { lazily } from '../../base/lazily'
import { messageOf } from '../../base/text/message-of'
import { twinFinder } from '../redact/twin-finder'
import type { Content } from './open-content'

/** Reading pages takes Antora, which a command needs only for an image that is redacted. */
const loadManual = lazily<typeof import('../content/manual.js')>(__dirname, '../content/manual')
const loadScope = lazily<typeof import('../content/scope.js')>(__dirname, '../content/scope')

/** Finds the dark images and other sources that the pages of `content` pair with an image. */
export function twinsIn({ paths, playbook }: Content): (image: string) => string[] {
  const find = twinFinder(
    () => new (loadManual().Manual)(new (loadScope().Scope)(paths, playbook)),
    (error) =>
      console.error(`A page could not be read, so a dark image that it names may be missed: ${messageOf(error)}`),
  )
  return (image) => find(image).map((twin) => relative('.', twin))
}
