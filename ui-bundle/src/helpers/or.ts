/** The first value that is truthy, or else the last. */
export default function or(...parameters: unknown[]): unknown {
  return parameters.slice(0, -1).reduce((result, value) => result || value)
}
