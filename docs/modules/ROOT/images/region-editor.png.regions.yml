version: 1
image: { width: 1710, height: 1110, sha256: 07c70e06a3de602522fab17aad0891420e7737d02a50f81793c10a7dfebf3d06 }
regions:
  tools: 14px,84px,261px,57px
  image: 45px,322px,1080px,566px
  names: 1167px,74px,543px,511px
  preview: 1167px,576px,543px,496px
  save: 1594px,8px,97px,60px
  copy: 1097px,8px,220px,60px
