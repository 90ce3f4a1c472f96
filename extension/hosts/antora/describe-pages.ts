import { checkAsciidoctor } from '../../base/asciidoctor/check-version'
import { lazily } from '../../base/lazily'
import type { FindText } from '../../model/diagram'
import type { PageDescription } from '../../model/page'
import { hasFeatureOn, type OptionalEngine, type Settings } from '../../settings/options'
import { addExtension } from './component-versions'
import { isOnlyText } from './is-only-text'
import type { SiteDocinfo } from './processors/site-docinfo'
import type { ComponentVersion, ContentFile } from './types'

const loadProcessors = lazily<typeof import('../conversion/register-processors.js')>(
  __dirname,
  '../conversion/register-processors',
)

export interface PageListener {
  engines: readonly OptionalEngine[]
  docinfo: SiteDocinfo
  textFinderFor: (page: ContentFile) => FindText
  onDescribed: (page: ContentFile, description: PageDescription) => void
}

/** Registers our processors on each component version that has a feature on, and on no other. */
export function describePages(
  settingsByVersion: ReadonlyMap<ComponentVersion, Settings>,
  { engines, docinfo, textFinderFor, onDescribed }: PageListener,
): void {
  for (const [version, settings] of settingsByVersion) {
    if (!hasFeatureOn(settings)) continue
    addExtension(version, {
      isOurs: true,
      register(registry, context) {
        checkAsciidoctor(registry)
        if (isOnlyText(context)) return
        const { file, contentCatalog } = context
        docinfo.collect(registry, context)
        loadProcessors().registerProcessors(registry, {
          settings,
          engines,
          countsThrough: settings.captions.numbers === 'component',
          findText: textFinderFor(file),
          lacksImage: (target) => !contentCatalog.resolveResource(target, file.src, 'image', ['image']),
          onConverted(description, html) {
            onDescribed(file, description)
            return html
          },
        })
      },
    })
  }
}
