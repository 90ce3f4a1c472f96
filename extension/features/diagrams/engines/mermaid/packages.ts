export const ELK_PACKAGE = '@mermaid-js/layout-elk'

export function packageOfIcons(pack: string): string {
  return `@iconify-json/${pack}`
}
