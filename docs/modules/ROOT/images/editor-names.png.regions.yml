version: 1
image: { width: 1290, height: 1095, sha256: 4c1d15ff3af680710861af8a6989728ebc943f1aa43a63aad8abf0ef81f94378 }
regions:
  names: 425px,764px,439px,331px
  find-the-controls: 451px,1012px,389px,61px
  save: 1113px,8px,98px,60px
  next-figure: 1214px,10px,57px,57px
labels:
  Find the controls: find-the-controls
  Save: save
  Next figure: next-figure
