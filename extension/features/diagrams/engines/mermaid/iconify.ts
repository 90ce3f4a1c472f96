// The build replaces this module by a bundle of what it names, since the whole package can also install and download.
export { getIconData } from '@iconify/utils/lib/icon-set/get-icon'
export { iconToSVG } from '@iconify/utils/lib/svg/build'
