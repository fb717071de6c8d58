// Makes the browser's Back button close an open sheet, and leave the page only when there is none.
// A sheet adds a second history entry for its page. Steps between the two are hidden from Vaadin's router.
let current = history.state;
for (const name of ['pushState', 'replaceState']) {
  const original = history[name].bind(history);
  history[name] = (...values) => {
    original(...values);
    current = history.state;
  };
}

function addEntry() {
  if (!history.state?.sheet) {
    // The router numbers its entries, and counts on there being no gaps.
    history.pushState({ ...history.state, idx: (history.state?.idx ?? 0) + 1, sheet: true }, '');
  }
}

addEventListener('sheet-opened', addEntry);

addEventListener(
  'popstate',
  (event) => {
    const left = current;
    current = event.state;
    if (left?.key !== current?.key || left?.sheet === current?.sheet) {
      return;
    }
    event.stopImmediatePropagation();
    if (!left?.sheet) {
      return;
    }
    const open = [...document.querySelectorAll('vaadin-dialog[opened]')];
    if (open.length === 0) {
      history.back();
      return;
    }
    open.pop().dispatchEvent(new Event('back-pressed'));
    if (open.length > 0) {
      addEntry();
    }
  },
  true,
);
