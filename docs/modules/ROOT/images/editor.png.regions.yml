# yaml-language-server: $schema=../../../../extension/schemas/regions.schema.json
version: 1
image: { width: 2000, height: 1040, sha256: f5239c4930240167b22cb56199b3b8acf6f52642c4ea188d87c2337d94f0140d }
regions:
  # Typed, since no element has these shapes
  peak: polygon(25.5,74.3 36.5,47.4 39.5,52.4 45.5,34 60.5,74.3)
  sun: circle(64.5,39.7,5.4)
  tools: 778px,7px,400px,96px
  layers: 18px,134px,348px,520px
  canvas: 422px,166px,1136px,816px
  colours: 1614px,134px,368px,216px
  light: 1614px,354px,368px,334px
  export: 1796px,14px,178px,82px
