version: 1
image: { width: 1720, height: 580, sha256: 816453f120f75f934580f02f584da3d095e50c39655af65b51e22c9bd66844f8 }
regions:
  undo: 18px,15px,60px,60px
  redo: 78px,15px,60px,60px
  bold: 164px,15px,60px,60px
  italic: 224px,15px,60px,60px
  code: 284px,15px,60px,60px
  bullets: 370px,15px,60px,60px
  quote: 430px,15px,60px,60px
  link: 516px,15px,60px,60px
  image: 576px,15px,60px,60px
  table: 636px,15px,60px,60px
  share: 1555px,15px,147px,60px
  invite: 1304px,96px,396px,63px
  copy-link: 1304px,159px,396px,62px
  publish: 1304px,221px,396px,63px
labels:
  Share: share
  Copy a link: copy-link
  Publish on the web: publish
