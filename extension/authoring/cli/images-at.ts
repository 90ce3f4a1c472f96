import { statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { surveyFolder, type SurveyedImage } from '../../regions/file/survey-folder'
import { UsageError } from './usage-error'

/** Each once. A hook that checks changed files hands over an image or a regions file. */
export function imagesAt(paths: readonly string[]): SurveyedImage[] {
  return [...new Map(paths.flatMap(survey).map((image) => [resolve(image.path), image])).values()]
}

function survey(path: string): SurveyedImage[] {
  if (statSync(path).isDirectory()) return surveyFolder(path)
  const images = surveyFolder(dirname(path), { isDeep: false }).filter((image) =>
    [image.path, ...image.regionsFiles].some((file) => basename(file).normalize() === basename(path).normalize()),
  )
  if (images.length === 0) throw new UsageError(`"${path}" is not a folder, an image or a regions file`)
  return images
}
