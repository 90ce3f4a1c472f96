import { registerProcessors } from '../asciidoctor/register-processors'
import type { FindText } from '../model/diagram'
import type { PageDescription } from '../model/page'
import { FEATURES, type Settings } from '../settings/options'
import type { AsciidoctorExtension, ComponentVersion, ContentFile } from './types'

/** Registers the processors on each component version that has a feature on, and on no other. */
export function describePages(
  settingsByVersion: ReadonlyMap<ComponentVersion, Settings>,
  textFinderFor: (page: ContentFile) => FindText,
  onDescribed: (page: ContentFile, description: PageDescription) => void,
): void {
  for (const [version, settings] of settingsByVersion) {
    if (!FEATURES.some((feature) => settings[feature].enabled)) continue
    const extension: AsciidoctorExtension = {
      register(registry, { file }) {
        registerProcessors(registry, {
          settings,
          findText: textFinderFor(file),
          onConverted(description, html) {
            onDescribed(file, description)
            return html
          },
        })
      },
    }
    // A version with no attributes of its own shares this object with the whole site.
    version.asciidoc = { ...version.asciidoc, extensions: [...(version.asciidoc?.extensions ?? []), extension] }
  }
}
