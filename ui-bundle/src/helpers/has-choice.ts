/** Whether a site has more than one component version to switch between. */
export default function hasChoice(components: Record<string, { versions: unknown[] }>): boolean {
  return Object.values(components).flatMap(({ versions }) => versions).length > 1
}
