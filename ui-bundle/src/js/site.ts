import { onAddressed, reveal } from './page/address'
import { linkCallouts } from './site/code-callouts'
import { addCopyButtons } from './site/copy-buttons'
import { enhanceMenus } from './site/menus'
import { keepNavigationInPlace } from './site/navigation'
import { preparePrint } from './site/print'
import { watchScrollers } from './site/scrollers'
import { offerSearch } from './site/search-field'
import { enhanceTabs } from './site/tabs'
import { trackSections } from './site/toc'
import { offerImageZoom } from './site/zoomable-images'

keepNavigationInPlace()
enhanceMenus()
enhanceTabs()
linkCallouts()
addCopyButtons()
watchScrollers()
trackSections()
offerImageZoom()
preparePrint()
onAddressed((target) => {
  if (reveal(target)) target.scrollIntoView()
})
// The search-scripts partial comes after this script.
document.addEventListener('DOMContentLoaded', offerSearch)
