import { parallel, series } from 'gulp'
import { clean } from './tasks/clean'
import { helpers } from './tasks/helpers'
import { licenses } from './tasks/licenses'
import { overlay } from './tasks/overlay'
import { pack } from './tasks/pack'
import { scripts } from './tasks/scripts'
import { styles } from './tasks/styles'
import { templates } from './tasks/templates'

export default series(clean, parallel(templates, helpers, scripts, styles, licenses), parallel(overlay, pack))
