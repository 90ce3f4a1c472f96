import { spawnSync } from 'node:child_process'
import { installWithApt } from './apt'

/** What some tests need beyond Node and Chromium: commands that must work, and the Debian packages that bring them. */
const TOOLS = {
  // PlantUML measures text, for which the headless runtime needs the last two.
  java: { checks: ['java -version'], packages: ['default-jre-headless', 'libharfbuzz0b', 'fontconfig'] },
  pdf: { checks: ['asciidoctor-pdf --version', 'pdftotext -v'], packages: ['ruby-asciidoctor-pdf', 'poppler-utils'] },
  firefox: { checks: ['firefox-esr --version || firefox --version'], packages: ['firefox-esr'] },
  webkit: {
    checks: ['command -v WebKitWebDriver', 'command -v xvfb-run'],
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
}

type Tool = keyof typeof TOOLS

/** Installs what it can, and returns the tools that are still missing, each with its packages. */
export function ensureTools(...wanted: Tool[]): Map<Tool, string[]> {
  const isMissing = (tool: Tool) => TOOLS[tool].checks.some((check) => spawnSync(check, { shell: true }).status !== 0)
  const missing = wanted.filter(isMissing)
  if (missing.length > 0) installWithApt(...missing.flatMap((tool) => TOOLS[tool].packages))
  return new Map(missing.filter(isMissing).map((tool) => [tool, TOOLS[tool].packages]))
}
