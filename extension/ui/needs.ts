export function usesHotspots(html: string): boolean {
  return /<[a-z][^<>]* class="[^"]*\bhas-hotspots\b/.test(html)
}

export function needsImageStyles(html: string): boolean {
  return /data-auto=|--print-width/.test(html)
}
