import { dirname, resolve } from 'node:path'
import { findMedia } from '../../base/html/find-media'
import type { Rewrites } from '../../base/html/marks'
import { editTags } from '../../base/html/edit-tags'
import { twinTargetsOf } from '../../features/pictures/plan/twin-targets'
import type { ImageUse } from '../../model/page'
import { listedInFiles } from '../../regions/redaction/listed-in-files'
import { loadJudge } from '../../regions/redaction/load-judge'
import type { FindOnDisk } from './find-on-disk'

/** Finds the images that show what their regions file lists under `redact`, or whose dark image does. */
export function findUnredacted(images: readonly ImageUse[], findImage: FindOnDisk): Map<ImageUse, string> {
  const whyOf = (image: ImageUse) => {
    const source = findImage(image.target, image)
    if (!('path' in source)) return undefined
    const listed = listedInFiles(source.regionsFiles, source.contents, source.path)
    if (!listed) return undefined
    for (const target of [image.target, ...twinTargetsOf(image)]) {
      const file = findImage(target, image)
      if (!('path' in file)) continue
      const isDark = listed.dark && resolve(file.path) === resolve(dirname(source.path), listed.dark.file)
      const doubt = isDark ? listed.dark?.doubtAbout(file.contents) : undefined
      const why = doubt ?? loadJudge().whyUnredacted(file.contents, listed, source.path, source.contents)
      if (why) return `${target} is not redacted, so it is left out: ${why}`
    }
    return undefined
  }
  return new Map(images.flatMap((image) => [whyOf(image) ?? []].flat().map((why) => [image, why] as const)))
}

/** Puts the alternative text of each image in its place, and takes off a link, which may lead to the file. */
export function withholdImages(images: Iterable<ImageUse>): Rewrites {
  const withhold = (html: string) => {
    const media = findMedia(html)
    if (!media) return html
    const alt = (media.tag.get('alt') ?? '').replaceAll('<', '&lt;')
    return `${editTags(media.before, (tag) => tag.remove('href'))}<span class="alt">${alt}</span>${media.after}`
  }
  return new Map(Array.from(images, ({ mark }) => [mark, withhold]))
}
