version: 1
image: { width: 1860, height: 1020, sha256: e110419f4576ae4436a95a933091857046a73274ce858e3a7b262af85e8c03f2 }
regions:
  image: 398px,356px,883px,463px
  items: 1316px,74px,544px,486px
  preview: 1316px,551px,544px,469px
  save: 1683px,8px,98px,60px
