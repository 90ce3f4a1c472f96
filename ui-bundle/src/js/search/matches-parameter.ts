/** In the address of a result, it holds the words to mark. Lunr's own interface has the same name for it. */
export const MATCHES_PARAMETER = 'q'
