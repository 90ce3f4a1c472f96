export default function year(): string {
  return String(new Date().getFullYear())
}
