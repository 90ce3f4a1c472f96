version: 1
image: { width: 1860, height: 1020, sha256: 1ee29c9ff99fa0419fd0bdfc7963d52d6cc8bf7d36093e55ee93834a42712702 }
regions:
  image: 405px,332px,869px,456px
  items: 1316px,74px,544px,486px
  preview: 1316px,551px,544px,469px
  save: 1743px,8px,98px,60px
