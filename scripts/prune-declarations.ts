// Deletes the declaration files that no export of the package needs. Installed, they would take 2 MB.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import ts from 'typescript'

const root = join(__dirname, '..')
const built = join(root, 'build', 'extension')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  exports: Record<string, string | { types: string }>
}
const entries = Object.values(manifest.exports).flatMap((entry) =>
  typeof entry === 'string' ? [] : join(root, entry.types),
)
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
const needed = new Set(program.getSourceFiles().map(({ fileName }) => resolve(fileName)))

for (const name of readdirSync(built, { recursive: true, encoding: 'utf8' }))
  if (name.endsWith('.d.ts') && !needed.has(join(built, name))) rmSync(join(built, name))
