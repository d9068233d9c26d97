export const STYLE = `
:root { color-scheme: light; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1240px; padding: 8px 16px 48px; color: #1a1a1a; background: #fff;
  font: 16px/1.5 Arimo, Arial, Helvetica, "Liberation Sans", sans-serif; }
h1 { font-size: 1.8rem; line-height: 1.2; margin-bottom: 0.4em; }
h2 { margin-top: 2.2em; padding-bottom: 4px; border-bottom: 1px solid #ccc; font-size: 1.3rem; }
p, li { max-width: 52em; overflow-wrap: anywhere; }
a { color: #0060a0; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; }
.headline { font-size: 1.25rem; }
.warning { padding: 8px 12px; border-left: 4px solid #d55e00; background: #fdf3ea; }
.grid { display: grid; gap: 28px 40px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 500px), 1fr));
  align-items: start; }
.grid > * { min-width: 0; }
.grid > :has(th:nth-child(6)) { grid-column: 1 / -1; }
figure { margin: 0; max-width: 680px; }
figure svg { display: block; width: 100%; height: auto; }
figcaption, .caption { font-size: 0.9rem; color: #444; }
.caption { margin-bottom: 4px; white-space: pre-line; }
figcaption b { color: #1a1a1a; }
.narrow { display: none; }
/* A shadow at the right edge, until the end of the table scrolls over it. */
.scroll { overflow-x: auto; margin-bottom: 20px;
  background: linear-gradient(#fff, #fff) right / 16px 100% no-repeat local,
    linear-gradient(to left, #0003, #0000) right / 16px 100% no-repeat; }
table { border-collapse: collapse; font-size: 0.92rem; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 12px; text-align: right; white-space: nowrap; border-bottom: 1px solid #e6e6e6; }
th { border-bottom-color: #555; }
.claims th:first-child, .claims td:first-child { text-align: left; white-space: normal; padding-left: 0; }
.differs td:last-child { color: #a63f00; font-weight: bold; }
.diagrams { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; margin: 12px 0; }
.diagrams span { display: flex; align-items: center; gap: 4px; }
.diagrams span:first-child { min-width: 3.6em; }
pre { padding: 12px; background: #f4f4f4; white-space: pre-wrap; overflow-wrap: anywhere; }
#tip, #spot { position: absolute; pointer-events: none; }
#tip { max-width: 260px; padding: 4px 8px; border-radius: 4px; background: #1a1a1a; color: #fff;
  font-size: 0.85rem; white-space: pre-line; }
#spot { width: 12px; height: 12px; margin: -6px; border: 2px solid #1a1a1a; border-radius: 50%; }
@media (max-width: 560px) {
  h1 { font-size: 1.45rem; }
  .headline { font-size: 1.1rem; }
  .wide { display: none; }
  .narrow { display: block; }
  .numbers { font-size: 0.8rem; }
  th, td { padding: 3px 5px; }
  .claims thead { display: none; }
  .claims tr { display: grid; grid-template-columns: 1fr 1fr; padding: 6px 0; border-bottom: 1px solid #ccc; }
  .claims td { padding: 0; border: 0; text-align: left; white-space: normal; }
  .claims td:first-child { grid-column: 1 / -1; }
  .claims td[data-label]::before { content: attr(data-label) ": "; color: #555; font-weight: normal; }
}
`;

/** Shows the label of the point nearest to the pointer. The charts carry one for each point. */
export const SCRIPT = `
const tip = document.getElementById('tip');
const spot = document.getElementById('spot');
function show(event) {
  let nearest;
  let least = 40;
  const points = event.target.closest('.chart')?.querySelectorAll('[aria-roledescription="point"]');
  for (const point of points ?? []) {
    const box = point.getBoundingClientRect();
    const [dx, dy] = [box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY];
    // A value with an error bar wins over a curve that passes through it.
    const distance = Math.hypot(dx, dy) - (point.getAttribute('aria-label').endsWith(')') ? 3 : 0);
    if (distance <= least) [nearest, least] = [point, distance];
  }
  tip.hidden = spot.hidden = !nearest;
  if (!nearest) return;
  const box = nearest.getBoundingClientRect();
  const [x, y] = [box.x + box.width / 2 + scrollX, box.y + box.height / 2 + scrollY];
  tip.textContent = nearest.getAttribute('aria-label').replaceAll('; ', '\\n');
  tip.style.left = 0;
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
  tip.style.left = Math.max(4, Math.min(x - tip.offsetWidth / 2, room)) + 'px';
  tip.style.top = y - tip.offsetHeight - 14 + 'px';
  spot.style.left = x + 'px';
  spot.style.top = y + 'px';
}
addEventListener('resize', () => (tip.hidden = spot.hidden = true));
addEventListener('pointermove', (event) => event.target instanceof Element && show(event));
addEventListener('pointerdown', (event) => event.target instanceof Element && show(event));
`;
