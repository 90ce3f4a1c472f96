version: 1
image: { width: 1860, height: 1020, sha256: cddf9f045d94d1a1b4ed17a14f06b485a1c430ca6b567581cb2affe58124765b }
regions:
  image: 398px,329px,883px,463px
  items: 1316px,74px,544px,486px
  preview: 1316px,551px,544px,469px
  save: 1683px,8px,98px,60px
