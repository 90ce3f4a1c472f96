/** A plain screen of 1280 by 800 with rows of text, which needs no browser. Each `shade` gives another one. */
export function screenSvg(shade: number): string {
  const rows = Array.from(
    { length: 30 },
    (_, row) => `<text x="40" y="${row * 26 + 24}" font-size="16">Row ${row} of screen ${shade}</text>`,
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="800"><rect width="1280" height="800" fill="hsl(${shade * 6} 40% 92%)"/>${rows.join('')}</svg>`
}
