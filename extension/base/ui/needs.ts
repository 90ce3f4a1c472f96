export function usesHotspots(html: string): boolean {
  return /has-hotspots\b(?<=<[a-z][^<>]* class="[^"]*\bhas-hotspots)/.test(html)
}

export function needsImageStyles(html: string): boolean {
  return /data-auto=|--print-width|<picture |data-stand-in=/.test(html)
}
