version: 1
image: { width: 1290, height: 689, sha256: 4aa94ebaa1614303968c4a8671b174e39acec8e58d782d503e3201c83072b734 }
regions:
  keep-mine: 20px,117px,148px,60px
  take-the-one: 168px,117px,241px,60px
labels:
  Keep mine: keep-mine
  Take the one on disk: take-the-one
