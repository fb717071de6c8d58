# Sourced by the tarifblick script. Sets TARIFBLICK_CHROMIUM to an installed browser, or has Playwright download one.

# The headless shell comes first, as it opens a page with far less work than the whole browser.
find_chromium() {
  local name
  for name in "${TARIFBLICK_CHROMIUM:-}" chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable; do
    if [ -n "$name" ] && command -v "$name" >/dev/null; then
      TARIFBLICK_CHROMIUM=$(command -v "$name")
      export TARIFBLICK_CHROMIUM
      return
    fi
  done
  return 1
}

provide_browser() {
  find_chromium && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing Chromium for the browser tests." >&2
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-liberation >&2 || true
    find_chromium && return
  fi
  echo "Downloading Playwright's Chromium for the browser tests." >&2
  unset TARIFBLICK_CHROMIUM
  maven --quiet exec:java -Dexec.classpathScope=test -Dexec.mainClass=com.microsoft.playwright.CLI -Dexec.args="install chromium" >&2 ||
    fail "the browser tests need Chromium, and none could be installed." \
      "Install the package chromium or Google Chrome, or set TARIFBLICK_CHROMIUM to the browser's path."
}
