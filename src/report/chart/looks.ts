// A colour, dash and marker for each name, so that no two look alike, and the legend that shows them.
import { groupedBy, sumOf } from '../../values/list';
import type { Series } from './chart';
import { textWidth } from './font';
import { COLOURS, DASHES, GREY, SHAPES, SOLID } from './theme';

export interface Look {
  colour: string;
  dash: number[];
  /** The shape of the markers. */
  shape: string;
  hasLine: boolean;
}

export type Looks = Map<string, Look>;

/** An entry's symbol and gaps. The last entry of a row needs no gap after it. */
const LEGEND_SYMBOL_WIDTH = 48;
const LEGEND_OVERHANG = 18;

/** The first of the `choices`, from `preferred` on and round again, that is not taken. */
function firstFree<T>(choices: readonly T[], preferred: number, taken: readonly T[]): T {
  const ordered = choices.map((_, k) => choices[(preferred + k) % choices.length]);
  return ordered.find((choice) => !taken.includes(choice)) ?? ordered[0];
}

export function looksOf(series: readonly Series[]): Looks {
  const looks: Looks = new Map();
  let formulae = 0;
  let markers = 0;
  for (const [name, named] of groupedBy(series, ({ name }) => name)) {
    const styles = named.map(({ style }) => style);
    const isGrey = styles.includes('trace') || named[0].isGrey;
    const colour = isGrey ? GREY : COLOURS[looks.size % COLOURS.length];
    const alike = [...looks.values()].filter((look) => look.colour === colour);
    const dashesTaken = alike.map(({ dash }) => dash);
    const dash = styles.includes('curve')
      ? firstFree(DASHES, formulae++, dashesTaken)
      : firstFree([SOLID, ...DASHES], 0, dashesTaken);
    const shapesTaken = alike.map(({ shape }) => shape);
    const shape = firstFree(SHAPES, styles.includes('points') ? markers++ : 0, shapesTaken);
    // The legend shows a marker in place of a line, unless the markers are only stray points.
    const isMarked = named.some(({ style, points }) => style === 'points' && points.length > 1);
    const hasLine = !isMarked && styles.some((style) => style !== 'points');
    looks.set(name, { colour, dash, shape, hasLine });
  }
  return looks;
}

interface Legend {
  names: string[];
  colours: string[];
  symbols: string[];
  dashes: number[][];
  /** 0 for one row. */
  columns: number;
}

export function legendOf(looks: Looks, width: number): Legend {
  const [names, entries] = [[...looks.keys()], [...looks.values()]];
  const widths = names.map((name) => textWidth(name, 13) + LEGEND_SYMBOL_WIDTH);
  const room = width + LEGEND_OVERHANG;
  const fitsOneRow = sumOf(widths) <= room;
  return {
    names,
    colours: entries.map(({ colour }) => colour),
    symbols: entries.map(({ hasLine, shape }) => (hasLine ? 'stroke' : shape)),
    dashes: entries.map(({ hasLine, dash }) => (hasLine ? dash : SOLID)),
    columns: fitsOneRow ? 0 : Math.max(1, Math.floor(room / Math.max(...widths))),
  };
}
