import type { LanguageFn } from 'highlight.js'

const BUILT_IN_TYPES =
  /binary|bits|boolean|decimal64|empty|enumeration|identityref|instance-identifier|u?int(?:8|16|32|64)|leafref|string|union/

/** YANG (RFC 7950), which highlight.js lacks. Every statement starts with its keyword, so none need be listed. */
export const yang: LanguageFn = (hljs) => ({
  name: 'YANG',
  contains: [
    { scope: 'string', begin: /"/, end: /"/, contains: [hljs.BACKSLASH_ESCAPE] },
    { scope: 'string', begin: /'/, end: /'/ },
    hljs.COMMENT(/(?<![\w:])\/\//, /$/),
    hljs.C_BLOCK_COMMENT_MODE,
    { match: [/\btype/, /\s+/, BUILT_IN_TYPES, /(?=\s*[;{])/], scope: { 1: 'keyword', 3: 'type' } },
    { scope: 'keyword', match: /(?<=(?:^|[;{}])[ \t]*)[a-z][\w.-]*(?::[\w.-]+)?(?=\s+[^\s;]|\s*\{|\s*;)/ },
    { scope: 'literal', match: /(?<=\s)(?:true|false|current|deprecated|obsolete|unbounded)(?=\s*;)/ },
    { scope: 'number', match: /(?<=\s)-?\d[\d.-]*(?=\s*[;{])/ },
  ],
})
