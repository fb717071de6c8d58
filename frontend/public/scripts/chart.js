// Draws a BarChart. The version in this path is that of the WebJar in pom.xml.
const LIBRARY = '../webjars/chart.js/4.4.9/dist/chart.umd.js';

const darkMode = matchMedia('(prefers-color-scheme: dark)');

/** A canvas cannot resolve CSS variables, so an element does it. */
function colour(element, variable) {
  element.style.color = `var(${variable})`;
  return getComputedStyle(element).color;
}

/** The library weighs more than the rest of a visit, so it waits until a chart is scrolled to. */
export function draw(place, figures) {
  new IntersectionObserver(async (sightings, observer) => {
    if (sightings.some((sighting) => sighting.isIntersecting)) {
      observer.disconnect();
      await import(LIBRARY);
      paintInto(place, figures);
    }
  }).observe(place);
}

function paintInto(place, { unit, locale, bars }) {
  const canvas = document.createElement('canvas');
  place.replaceChildren(canvas);
  const paint = (variable) => () => colour(place, variable);
  const series = (key, variable) => ({
    data: bars.map((bar) => bar[key]),
    backgroundColor: paint(variable),
    borderRadius: 3,
    maxBarThickness: 44,
  });
  const figure = (value) => value.toLocaleString(locale);
  const chart = new Chart(canvas, {
    type: 'bar',
    data: {
      labels: bars.map((bar) => bar.label),
      datasets: [series('actual', '--accent'), series('expected', '--accent-faint')],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', intersect: false },
      plugins: {
        legend: { display: false },
        tooltip: {
          displayColors: false,
          filter: (item) => item.datasetIndex === 0,
          callbacks: {
            title: (items) => bars[items[0].dataIndex].name,
            label: (item) => bars[item.dataIndex].text,
          },
        },
      },
      scales: {
        x: { stacked: true, grid: { display: false }, ticks: { color: paint('--quiet'), maxRotation: 0, autoSkipPadding: 12, padding: 0, font: { size: 11 } } },
        y: {
          stacked: true,
          border: { display: false },
          grid: { color: paint('--line'), tickLength: 0 },
          ticks: {
            color: paint('--quiet'),
            maxTicksLimit: place.clientHeight < 120 ? 2 : 5,
            font: { size: 11 },
            callback: (value) => (unit === '€' ? `€ ${figure(value)}` : `${figure(value)} ${unit}`),
          },
        },
      },
    },
  });

  const listening = new AbortController();
  darkMode.addEventListener('change', () => chart.update(), { signal: listening.signal });
  // Chart.js keeps every chart alive until it is destroyed, and a live screen draws many.
  new ResizeObserver((_, observer) => {
    if (!place.isConnected) {
      observer.disconnect();
      listening.abort();
      chart.destroy();
    }
  }).observe(place);
}
