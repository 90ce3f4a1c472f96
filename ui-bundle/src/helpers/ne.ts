export default function ne(left: unknown, right: unknown): boolean {
  return left !== right
}
