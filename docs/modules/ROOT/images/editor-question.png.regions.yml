version: 1
image: { width: 1290, height: 689, sha256: dbe224f3163719a8d305981a230fae9d90f3f5cd2fde3332fd1b906eb6dd0d54 }
regions:
  keep-mine: 20px,117px,148px,60px
  take-the-one: 168px,117px,241px,60px
labels:
  Keep mine: keep-mine
  Take the one on disk: take-the-one
