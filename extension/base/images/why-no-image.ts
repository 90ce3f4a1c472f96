export function isLfsPointer(contents: Buffer): boolean {
  return /^\uFEFF?version https:\/\/(?:git-lfs|hawser)\b/.test(contents.toString('utf8', 0, 32))
}

/** For bytes of no known format: the cause and the fix. It completes a sentence that starts with the file's name. */
export function whyNoImage(contents: Buffer): string {
  if (isLfsPointer(contents))
    return 'is a Git LFS pointer; run "git lfs pull", and use that worktree, since Antora reads no LFS file from git'
  return `is ${contents.length > 0 ? 'not an image that browsers show' : 'empty'}; export it again`
}
