import type { LanguageFn, Mode } from 'highlight.js'

/** HashiCorp's configuration language, which highlight.js lacks. */
export const hcl: LanguageFn = (hljs) => {
  const keywords = { $pattern: /[\w.-]+/, keyword: 'for in if else endif endfor', literal: 'true false null' }
  const call: Mode = { scope: 'built_in', match: /\b[a-z]\w*(?=\()/ }
  const template: Mode = { scope: 'subst', begin: /(?<![$%])[$%]\{/, end: /\}/, keywords }
  const string: Mode = { scope: 'string', begin: /"/, end: /"|$/, contains: [hljs.BACKSLASH_ESCAPE, template] }
  template.contains = [string, call]
  return {
    name: 'HCL',
    aliases: ['terraform', 'tf', 'tfvars'],
    keywords,
    contains: [
      hljs.HASH_COMMENT_MODE,
      hljs.C_LINE_COMMENT_MODE,
      hljs.C_BLOCK_COMMENT_MODE,
      hljs.END_SAME_AS_BEGIN({ scope: 'string', begin: /<<-?(\w+)$/, end: /^[ \t]*(\w+)$/, contains: [template] }),
      string,
      call,
      { scope: 'attr', match: /\b[\w-]+(?=[ \t]*=(?![=>]))/ },
      { scope: 'keyword', match: /(?<=^[ \t]*)[a-z][\w-]*(?=(?:[ \t]+(?:"[^"\n]*"|[\w-]+))*[ \t]*\{)/ },
      { scope: 'number', match: /(?<![\w.-])-?\d+(?:\.\d+)?(?:e[+-]?\d+)?\b/ },
    ],
  }
}
