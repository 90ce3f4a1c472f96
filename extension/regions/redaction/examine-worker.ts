import { runAsWorker } from 'synckit'
import { examinePixels } from './examine-pixels'

runAsWorker(examinePixels)
