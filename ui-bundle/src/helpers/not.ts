export default function not(value: unknown): boolean {
  return !value
}
