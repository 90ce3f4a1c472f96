version: 1
image: { width: 1860, height: 1020, sha256: 483c487e1ef115411358528005a50ffdd146520cd797523f654dcc5868c86a5d }
regions:
  tools: 374px,84px,261px,57px
  image: 405px,332px,869px,456px
  items: 1316px,74px,544px,486px
  preview: 1316px,551px,544px,469px
  save: 1743px,8px,98px,60px
