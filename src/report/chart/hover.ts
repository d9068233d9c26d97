// An unseen mark on each point of a chart, whose text a page shows when the pointer is near.
// A page has thousands, which are far quicker to write here than through vega.
import type { View } from 'vega' with { 'resolution-mode': 'import' };
import { escapeMarkup } from '../symbols';
import type { Point } from './chart';
import { PADDING } from './theme';

/** In pixels. A phone shrinks it, and it must not vanish. */
const SIZE = 4;

export interface HoverMark {
  point: Point;
  text: string;
}

/** `svg` is what the `view` has drawn. */
export function withHoverMarks(svg: string, view: View, hovers: readonly HoverMark[]): string {
  const [left, top] = view.origin().map((offset) => offset + PADDING - SIZE / 2);
  const [xOf, yOf] = [view.scale('x'), view.scale('y')];
  const marks = hovers.map(({ point, text }) => {
    const place = `x="${(left + xOf(point.x)).toFixed(1)}" y="${(top + yOf(point.y)).toFixed(1)}"`;
    const label = `aria-roledescription="point" aria-label="${escapeMarkup(text)}"`;
    return `<rect ${place} width="${SIZE}" height="${SIZE}" role="graphics-symbol" ${label}/>`;
  });
  return `${svg.slice(0, -'</svg>'.length)}<g opacity="0">${marks.join('')}</g></svg>`;
}
