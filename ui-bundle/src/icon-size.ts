/** An inline image that is shown smaller than this, in pixels, is an icon. */
export const ICON_SIZE = 64
