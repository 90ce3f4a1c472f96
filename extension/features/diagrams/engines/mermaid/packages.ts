/** The layout engine of that name, as its makers publish it. Mermaid's own plug-in does not fit Mermaid 13. */
export const ELK_PACKAGE = 'elkjs'

export function packageOfIcons(pack: string): string {
  return `@iconify-json/${pack}`
}
