// Carries two things over the end of a session, within this tab: that somebody was signed in, and what they had typed.
// Passwords are never kept. Signing out, or signing in as somebody else, forgets everything.
const KEY = 'interrupted';
const FIELDS = 'vaadin-text-field, vaadin-text-area';

const edited = new WeakSet();
const account = () => document.querySelector('[data-account]')?.dataset.account;
const kept = JSON.parse(sessionStorage.getItem(KEY));
/** What was rescued and has not found its field yet, by place. */
const waiting = new Map(kept?.typed);
let signingOut = false;

/** A text returns only to the same field of the same page and dialog, about the same customer. */
function placeOf(field) {
  const dialog = field.closest('vaadin-dialog');
  return [location.pathname, dialog?.headerTitle, dialog?.querySelector('.subject')?.textContent, field.label].join('|');
}

function keep() {
  if (signingOut) {
    sessionStorage.removeItem(KEY);
  } else if (account()) {
    const typed = [...document.querySelectorAll(FIELDS)]
      .filter((field) => edited.has(field) && field.value)
      .map((field) => [placeOf(field), field.value]);
    const all = new Map([...(account() === kept?.account ? waiting : []), ...typed]);
    sessionStorage.setItem(KEY, JSON.stringify({ account: account(), typed: [...all] }));
  }
}

function giveBack() {
  const fill = () => {
    if (!account()) {
      return;
    }
    sessionStorage.removeItem(KEY);
    if (account() !== kept.account) {
      waiting.clear();
    }
    for (const field of document.querySelectorAll(FIELDS)) {
      const place = placeOf(field);
      if (field.inputElement && waiting.has(place)) {
        field.inputElement.value = waiting.get(place);
        waiting.delete(place);
        for (const type of ['input', 'change']) {
          field.inputElement.dispatchEvent(new Event(type, { bubbles: true }));
        }
      }
    }
    if (waiting.size === 0) {
      watcher.disconnect();
    }
  };
  const watcher = new MutationObserver(() => setTimeout(fill));
  watcher.observe(document.documentElement, { childList: true, subtree: true });
  fill();
}

addEventListener('input', (event) => edited.add(event.target.closest(FIELDS) ?? event.target), true);
addEventListener('click', (event) => (signingOut ||= event.target.closest('.sign-out') !== null), true);
addEventListener('pagehide', keep);

if (kept) {
  document.documentElement.dataset.interrupted = kept.typed.length > 0 ? 'typing' : 'reading';
  giveBack();
}
