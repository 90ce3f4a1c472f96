let strings: Partial<Record<string, string>> | undefined

/** An interface string from the theme. Other UIs have none, hence `fallback`. */
export function translate(key: string, fallback = key): string {
  strings ??= JSON.parse(document.querySelector<HTMLMetaElement>('meta[name="ui-strings"]')?.content ?? '{}') as object
  return strings[key] ?? fallback
}
