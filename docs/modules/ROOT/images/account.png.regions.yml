version: 1
image: { width: 880, height: 340, sha256: 24a1e115771fb95eb2b4362dc446094458b88b8572fbb6314700a89b95c51cf2 }
regions:
  email: 320px,184px,406px,34px
  token: 320px,254px,422px,34px
redact: [email, token]
