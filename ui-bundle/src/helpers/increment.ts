export default function increment(value: number | undefined): number {
  return (value ?? 0) + 1
}
