declare global {
  interface Window {
    dataLayer?: unknown[]
    gtag?: (...parameters: unknown[]) => void
  }
}

window.gtag = function () {
  // eslint-disable-next-line prefer-rest-params -- Google's script ignores an array
  ;(window.dataLayer ??= []).push(arguments)
}
window.gtag('js', new Date())
window.gtag('config', document.currentScript?.dataset.id)

export {}
