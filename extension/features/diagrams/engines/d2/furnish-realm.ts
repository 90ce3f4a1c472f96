/**
 * Gives an empty realm what Go and D2 expect of a host. Its source is run there, so it can use nothing from outside.
 * `elk` is the script of that layout, which is run when a diagram first needs it.
 */
export function furnishRealm(elk: string): void {
  const evaluate: (code: string) => unknown = globalThis.eval
  const nothing = () => undefined
  const asText = (typed: string) => typed.replace(/[`$]/g, '\\$&')

  /** D2 puts formulas and the names of edges between backticks, where `${…}` would run. */
  function withTextKept(code: string): string {
    const formula = /^(adaptor\.innerHTML\(html\.convert\(`)(.*)(`, \{[^`]*)$/s.exec(code)
    if (formula) return `${formula[1] ?? ''}${asText(formula[2] ?? '')}${formula[3] ?? ''}`
    if (!code.startsWith('g.setNode(')) return code
    // Only statements of these forms are kept. An edge's name need only be its own.
    const statements = code.match(
      /^g\.set(?:Node|Parent)\([\w`{}:, -]*\);$|^g\.setEdge\(\{v:`\d+`, w:`\d+`, name:`.*?`\}, \{[\w`:, -]*\}\);$/gms,
    )
    return (statements ?? [])
      .map((statement, index) => statement.replace(/(?<=name:`).*(?=`\}, \{)/s, String(index)))
      .join('\n')
  }

  let hasElk = false
  Object.assign(globalThis, {
    eval(code: string): unknown {
      if (!hasElk && code.startsWith('var graph = ')) {
        evaluate(`(function () { ${elk}\n}).call(globalThis)`)
        hasElk = true
      }
      return evaluate(withTextKept(code))
    },
    console: { log: nothing, warn: nothing, error: nothing },
    // Each call runs to its end at once, and the same source must give the same drawing.
    setTimeout: nothing,
    clearTimeout: nothing,
    performance: { now: Date.now },
    crypto: { getRandomValues: nothing },
    TextEncoder: class {
      encode(text: string): Uint8Array {
        const bytes = encodeURIComponent(text).replace(/%(..)/g, (_, hex: string) =>
          String.fromCharCode(Number.parseInt(hex, 16)),
        )
        return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))
      }
    },
    TextDecoder: class {
      decode({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
        const bytes = new Uint8Array(buffer, byteOffset, byteLength)
        const chunk = 8192
        let text = ''
        for (let start = 0; start < bytes.length; start += chunk)
          text += String.fromCharCode.apply(null, bytes.subarray(start, start + chunk) as unknown as number[])
        return text.replace(/[\x80-\xff]+/g, (run) =>
          decodeURIComponent(Array.from(run, (byte) => `%${byte.charCodeAt(0).toString(16)}`).join('')),
        )
      }
    },
  })
}
