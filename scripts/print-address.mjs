console.log(`Open ${new URL('../build/site/index.html', import.meta.url).href}`)
