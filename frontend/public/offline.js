// The service worker. It keeps nothing, as every page is personal, and only answers for a page that cannot be fetched.
const TEXTS = {
  de: ['Keine Verbindung', 'Das Kundenportal braucht Internet. Ihre Zahlen sind wieder da, sobald Sie online sind.', 'Noch einmal versuchen'],
  en: ['No connection', 'The customer portal needs the internet. Your figures are back as soon as you are online.', 'Try again'],
};

/** It tries again by itself, as a phone calls itself online before it is. */
function offlinePage() {
  const language = navigator.language.startsWith('en') ? 'en' : 'de';
  const [title, text, again] = TEXTS[language];
  const page = `<!doctype html><html lang="${language}"><meta charset="utf-8"><title>${title}</title>
    <meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
    <script>setInterval(() => document.hidden || fetch('${location.href}', { method: 'HEAD', cache: 'no-store' }).then(() => location.reload(), () => {}), 2000)</script>
    <body style="max-width: 26rem; margin: 20vh auto 0; padding: 0 1.5rem; font: 1rem/1.45 system-ui, sans-serif">
    <main><h1>${title}</h1><p>${text}</p><p><a href="" style="display: inline-block; padding: 0.6rem 0">${again}</a></p></main>`;
  return new Response(page, { status: 503, headers: { 'Content-Type': 'text/html' } });
}

addEventListener('install', () => skipWaiting());
addEventListener('fetch', (event) => {
  const { mode, method, url } = event.request;
  if (mode === 'navigate' && method === 'GET' && !url.includes('/download/')) {
    event.respondWith(fetch(event.request).catch(offlinePage));
  }
});
