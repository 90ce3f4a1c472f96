import type { FindText } from '../../model/diagram'
import type { PageDescription } from '../../model/page'
import { hasFeatureOn, type Settings } from '../../settings/options'
import { registerProcessors } from '../conversion/register-processors'
import { addExtension } from './component-versions'
import { isOnlyText } from './is-only-text'
import type { ComponentVersion, ContentFile } from './types'

/** Registers the processors on each component version that has a feature on, and on no other. */
export function describePages(
  settingsByVersion: ReadonlyMap<ComponentVersion, Settings>,
  textFinderFor: (page: ContentFile) => FindText,
  onDescribed: (page: ContentFile, description: PageDescription) => void,
): void {
  for (const [version, settings] of settingsByVersion) {
    if (!hasFeatureOn(settings)) continue
    addExtension(version, {
      isOurs: true,
      register(registry, context) {
        if (isOnlyText(context)) return
        const { file } = context
        registerProcessors(registry, {
          settings,
          findText: textFinderFor(file),
          onConverted(description, html) {
            onDescribed(file, description)
            return html
          },
        })
      },
    })
  }
}
