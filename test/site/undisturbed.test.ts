import { beforeAll, expect, it } from 'vitest'
import { buildSite } from '../support/site'

const PARTIALS = {
  'tagged.adoc':
    'Before\n\n// tag::a[]\nInside a\n\n// end::a[]\n// tag::b[]\n* hotspots are; here\n// end::b[]\n\nAfter',
  'section.adoc': '= Included {counter:n}\n\nText\n\n== Deeper\n\ninclude::partial$tagged.adoc[tag=a]',
  'code.js': 'one() // <1>\n// tag::two[]\ntwo()\n// end::two[]\nthree()',
}

const PAGES = {
  tags: 'include::partial$tagged.adoc[tags=!a]\n\ninclude::partial$tagged.adoc[tags=**;!*]\n\ninclude::partial$tagged.adoc[tag=none]',
  lines: '----\ninclude::partial$code.js[lines=1;3..-1]\n----\n<1> One\n<2> None\n\ninclude::partial$gone.adoc[]',
  leveloffset:
    '== One\n\ninclude::partial$section.adoc[leveloffset=+2]\n\ninclude::partial$section.adoc[leveloffset=+1]\n\n==== Skipped',
  conditionals:
    ':a:\n\nifdef::a[]\n[.shown]\nendif::[]\nifndef::a[]\n[hover-a;1,1]\nendif::[]\n* A\nifeval::[{counter:m} == 1]\n* B\nendif::[]\n\nifdef::backend-pdf[PDF]\nendif::[]',
  counters:
    '[#a{counter:n}]\n.Title {counter:n}\n. {counter:n} item\n. {counter2:n}{n}\n\n{counter:x:A}:: {counter:x}\n\n.Table {counter:n}\n|===\na|* {counter:n}\n|===',
  passthroughs:
    '+hotspot:1,1[a]+ pass:[hotspot:1,1[b\\]] +++<b>hotspot:1,1[c]</b>+++ stem:[x^2] `+{n}+`\n\n++++\n[hotspots="1,1"]\nhotspot:1,1[d]\n++++',
  styled:
    ':bold: pass:q[*B* _i_]\n:link: https://example.org[a, b]\n:list: a; b\n\n* {bold} {link}\n* {list} {missing}\n\n[quote,{bold},"{list}"]\n____\n{bold}\n____',
  listings:
    '[source,asciidoc]\n------\n[plantuml]\n----\na -> b\n----\n\n[hover-a;5,5,20,20]\n* hotspot:1,1[A]\n------\n\n.....\n[ditaa]\n....\n-->\n....\n.....',
}

let sites
beforeAll(async () => {
  const pages = Object.fromEntries(Object.entries(PAGES).map(([name, source]) => [name, `= A\n\n${source}`]))
  sites = [
    await buildSite({ pages, partials: PARTIALS, config: false }),
    await buildSite({ pages, partials: PARTIALS }),
  ]
})

it.each(Object.keys(PAGES))('leaves a page with %s as Antora makes it', (page) => {
  expect(sites[1].html(page)).toBe(sites[0].html(page))
})

it("leaves Antora's messages as they are, but for their lines", () => {
  const [without, ours] = sites.map(({ messages }) =>
    messages.map(({ level, msg, file }) => [level, msg, file.path.replace(/.*modules/, '')]),
  )
  expect(without.length).toBeGreaterThan(4)
  expect(ours).toEqual(without)
})

it('finds a figure that only an include or an attribute of the site brings to a page', async () => {
  const site = await buildSite({
    playbook: { asciidoc: { attributes: { icon: 'image:shot.png[Icon,100]' } } },
    pages: { index: '{icon}' },
  })
  const other = await buildSite({
    pages: { index: 'include::partial$a.adoc[]', cell: '|===\na|include::partial$a.adoc[]\n|===' },
    partials: { 'a.adoc': '[hover-a]\nimage::shot.png[]\n\n[hover-a;1,1]\n* A' },
  })
  expect(
    [site.all('img[srcset]'), ...['index', 'cell'].map((page) => other.all('.hotspot-trigger', page))].map(
      ({ length }) => length,
    ),
  ).toEqual([1, 1, 1])
})
