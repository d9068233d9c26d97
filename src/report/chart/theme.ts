import type { Config } from 'vega' with { 'resolution-mode': 'import' };

/** These fonts share their metrics, so a layout made with the first holds for all. */
export const FONT = 'Arimo, Arial, Helvetica, Liberation Sans, sans-serif';

/** Okabe and Ito's palette, which stays distinct under every common colour blindness. */
export const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#000000',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
];
export const GREY = '#8c8c8c';

export const SOLID = [1, 0];
export const DOTTED = [1, 2];

/** Formulae differ in dash and markers in shape, so that a chart also reads in grey. */
export const DASHES = [
  [7, 3],
  [2, 2.5],
  [9, 3, 2, 3],
  [4, 4],
  [13, 3],
];

/** Circle, square, diamond and two triangles, small within their box, which a legend's line fills. */
export const SHAPES = [
  'M-.25,0A.25,.25 0 1,0 .25,0A.25,.25 0 1,0 -.25,0Z',
  'M-.22,-.22H.22V.22H-.22Z',
  'M-.32,0L0,-.32L.32,0L0,.32Z',
  'M-.3,.22L0,-.3L.3,.22Z',
  'M-.3,-.22L0,.3L.3,-.22Z',
];
export const SYMBOL_SIZE = 620;

/** Around a picture, in pixels. */
export const PADDING = 8;

export const THEME: Config = {
  background: 'white',
  padding: PADDING,
  style: {
    cell: { stroke: '#222222' },
    'guide-label': { font: FONT },
    'guide-title': { font: FONT },
    'group-title': { font: FONT, fontSize: 14, fontWeight: 'normal' },
    'group-subtitle': { font: FONT, fontSize: 13 },
  },
  axis: {
    labelFontSize: 13,
    titleFontSize: 15,
    titleFontWeight: 'normal',
    titlePadding: 8,
    labelFlush: false,
    domain: false,
    grid: true,
    tickColor: '#222222',
    gridColor: '#000000',
    gridOpacity: 0.08,
  },
  legend: {
    orient: 'top',
    offset: 4,
    labelFontSize: 13,
    labelLimit: 0,
    symbolLimit: 0,
    columnPadding: 18,
    rowPadding: -8,
    symbolSize: SYMBOL_SIZE,
    symbolStrokeWidth: 1.8,
    symbolOpacity: 1,
  },
};
