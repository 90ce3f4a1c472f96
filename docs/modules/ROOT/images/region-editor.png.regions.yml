version: 1
image: { width: 1860, height: 1020, sha256: d5cac8d6cece902cffe15e48489f4587c6bbd65d10b4657b9b35d1cb0562b458 }
regions:
  tools: 374px,84px,261px,57px
  image: 405px,332px,869px,456px
  items: 1316px,74px,544px,423px
  preview: 1316px,488px,544px,532px
  save: 1743px,8px,98px,60px
