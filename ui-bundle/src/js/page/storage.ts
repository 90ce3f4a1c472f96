// Storage throws where the reader has blocked it, and a preference is not worth a broken page.

export function recall(key: string, area: 'localStorage' | 'sessionStorage' = 'localStorage'): string | null {
  try {
    return window[area].getItem(`antora-figures:${key}`)
  } catch {
    return null
  }
}

export function remember(key: string, value: string, area: 'localStorage' | 'sessionStorage' = 'localStorage'): void {
  try {
    window[area].setItem(`antora-figures:${key}`, value)
  } catch {
    // The preference then lasts for this page.
  }
}
