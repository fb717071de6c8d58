// What Vaadin cannot tell apart when it loses the server.

// Without its cookie a page is dead. Behind the sign-in, a reload leads to the sign-in screen, which says why.
// A public page keeps Vaadin's message: if cookies are blocked, it would reload for ever.
new MutationObserver(() => {
  if (document.querySelector('.v-system-error') && document.querySelector('[data-account]')) {
    location.reload();
  }
}).observe(document.documentElement, { childList: true, subtree: true });

// Each new attempt would say that the portal is away, when it is the phone that is.
let portalIsAway;
const indicator = () => document.querySelector('vaadin-connection-indicator');
addEventListener('offline', () => {
  portalIsAway ??= indicator().reconnectingText;
  indicator().reconnectingText = indicator().offlineText;
});
addEventListener('online', () => (indicator().reconnectingText = portalIsAway ?? indicator().reconnectingText));

// The figures that came with the page give way to the first screen, whichever that is.
new MutationObserver((_, watcher) => {
  if (document.querySelector('#outlet h1')) {
    document.querySelector('.early')?.remove();
    watcher.disconnect();
  }
}).observe(document.documentElement, { childList: true, subtree: true });
document.querySelector('#outlet h1') && document.querySelector('.early')?.remove();

navigator.serviceWorker?.register('offline.js');
