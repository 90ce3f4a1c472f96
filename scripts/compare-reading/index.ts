// npm run compare-reading -- PLAYBOOK: do the commands find the figures, lists and items that its build shows?
import { resolve } from 'node:path'
import { compareWithBuild } from './compare-with-build'

async function main([playbook]: readonly string[]): Promise<void> {
  if (playbook === undefined) throw new Error('Give a playbook whose sources are local.')
  const { differences, counts } = await compareWithBuild(resolve(process.env.INIT_CWD ?? '.', playbook))
  for (const difference of differences) console.log(difference)
  const found = Object.entries(counts).map(([name, amount]) => `${amount} ${name}`)
  console.log(`${found.join(', ')}: ${differences.length} differences`)
  process.exitCode = differences.length > 0 ? 1 : 0
}

void main(process.argv.slice(2))
