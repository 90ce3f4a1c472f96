import Handlebars from 'handlebars'
import { messageOf } from '../text/message-of'

/** Renders a partial by name, without the white space around it. */
export type RenderPartial = (name: string, model: object) => string

export interface UiTemplates {
  /** Source by name. */
  partials: ReadonlyMap<string, string>
  helpers: ReadonlyMap<string, Handlebars.HelperDelegate>
}

export function createPartialRenderer({ partials, helpers }: UiTemplates): RenderPartial {
  const handlebars = Handlebars.create()
  for (const [name, helper] of helpers) handlebars.registerHelper(name, helper)
  const templates = new Map<string, Handlebars.TemplateDelegate>()
  for (const [name, source] of partials) {
    const template = handlebars.compile(source.trim(), { preventIndent: true })
    templates.set(name, template)
    handlebars.registerPartial(name, template)
  }
  return (name, model) => {
    try {
      const template = templates.get(name)
      if (!template) throw new Error('the UI has no such partial')
      return template(model).trim()
    } catch (cause) {
      const why = messageOf(cause)
      throw new Error(`antora-figures: cannot render partials/${name}.hbs, or a partial that it uses: ${why}`, {
        cause,
      })
    }
  }
}
