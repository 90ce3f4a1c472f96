import { openViewer } from './zoom/open-viewer'

window.antoraFiguresZoom = openViewer
