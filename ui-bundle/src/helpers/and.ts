/** The first value that is falsy, or else the last. */
export default function and(...parameters: unknown[]): unknown {
  return parameters.slice(0, -1).reduce((result, value) => result && value)
}
