version: 1
image: { width: 1290, height: 1095, sha256: 1af134bf7fb8573ac86096640132e1c1a6e0e1aec841dcabb5e6a8d7bfc27ec1 }
regions:
  names: 425px,764px,439px,331px
  find-the-controls: 451px,1012px,389px,61px
  save: 1113px,8px,98px,60px
  next-figure: 1214px,10px,57px,57px
labels:
  Find the controls: find-the-controls
  Save: save
  Next figure: next-figure
