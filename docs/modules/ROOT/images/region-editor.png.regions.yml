version: 1
image: { width: 1710, height: 1110, sha256: f959b592747a2e6f8ea113a833b35ec0d661bfab2182a5552336e7d749170d02 }
regions:
  tools: 14px,84px,261px,57px
  image: 45px,322px,1080px,566px
  names: 1167px,74px,543px,515px
  preview: 1167px,580px,543px,472px
  save: 1595px,8px,96px,60px
  copy: 1125px,8px,209px,60px
