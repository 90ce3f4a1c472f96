// The build replaces this module by a bundle of what it names, since the whole package can also install and download.
// @ts-expect-error -- it is an ES module, which the bundle turns into CommonJS
export { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
// @ts-expect-error -- it is an ES module, which the bundle turns into CommonJS
export { iconToSVG } from '@iconify/utils/lib/svg/build'
