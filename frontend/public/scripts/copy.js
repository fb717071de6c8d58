// Puts an element's data-copy on the clipboard when it is tapped.
addEventListener('click', (event) => {
  const text = event.target.closest('[data-copy]')?.dataset.copy;
  if (text === undefined) {
    return;
  }
  // A portal without HTTPS has no navigator.clipboard, and a browser may deny its use.
  const copyTheOldWay = () => {
    const fill = (copying) => {
      copying.clipboardData.setData('text/plain', text);
      copying.preventDefault();
    };
    addEventListener('copy', fill, { once: true });
    document.execCommand('copy');
  };
  navigator.clipboard ? navigator.clipboard.writeText(text).catch(copyTheOldWay) : copyTheOldWay();
});
