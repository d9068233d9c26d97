// How wide a line of our LaTeX is in Computer Modern at 10 pt. All widths are in points, and rounded up.
import { sumOf } from '../../values/list';

function byCharacter(groups: [characters: string, width: number][]): Map<string, number> {
  return new Map(
    groups.flatMap(([characters, width]) => [...characters].map((character) => [character, width])),
  );
}

/** Text has room for the kerns that widen a pair, and for the longer space after a full stop. */
const TEXT_WIDTHS = byCharacter([
  ["il,'[]", 2.8],
  [' -fj', 3.4],
  ['().:;!Irst', 4],
  ['cez', 4.5],
  ['0123456789/*ag', 5],
  ['dhknoquvxy', 5.6],
  ['bpS', 5.9],
  ['=+ABCDEFGHJKLNOPQRTUVXYZ', 7.9],
]);

/** An operator has a space on each side. Braces and spaces are not set. */
const MATH_WIDTHS = byCharacter([
  ['{} ', 0],
  ['.|', 2.8],
  ['()', 3.9],
  ['0123456789/*,', 5],
  ['abcdefghijklnopqrstuvxyz', 6],
  ['mwABCDEFGHIJKLNOPQRSTUVXYZ', 9.3],
  ['+-', 12.3],
  ['=<>', 13.4],
]);

const GREEK = 'alpha beta chi hbar lambda mu omega partial psi rho sigma tau theta'.split(' ');

const COMMAND_WIDTHS = new Map<string, number>([
  ...GREEK.map((name): [string, number] => [`\\${name}`, 6.6]),
  ['\\times', 12.3],
  ['\\_', 3.6],
]);

const WIDEST_CHARACTER = 10.9;
const WIDEST_COMMAND = 20;
/** A minus sign that is no operator. */
const SIGN_WIDTH = 7.8;
/** Subscripts and superscripts are narrower by this factor, and are followed by a small space. */
const SCRIPT = { scale: 0.87, space: 0.5 };

/** A command, or one character with or without a backslash. */
const TEXT_TOKEN = /\\[a-zA-Z]+|\\?./g;
/** The same, or a whole subscript or superscript. */
const MATH_TOKEN = /[_^](?:\{[^}]*\}|\\[a-zA-Z]+|.)|\\[a-zA-Z]+|\\?./g;

function tokenWidth(token: string, widths: Map<string, number>): number {
  if (token.startsWith('\\')) return COMMAND_WIDTHS.get(token) ?? WIDEST_COMMAND;
  return widths.get(token) ?? WIDEST_CHARACTER;
}

function textWidth(text: string): number {
  return sumOf((text.match(TEXT_TOKEN) ?? []).map((token) => tokenWidth(token, TEXT_WIDTHS)));
}

function mathWidth(formula: string): number {
  const tokens = formula.match(MATH_TOKEN) ?? [];
  const widths = tokens.map((token, k) => {
    if (token[0] === '_' || token[0] === '^')
      return SCRIPT.scale * mathWidth(token.slice(1)) + SCRIPT.space;
    const isSign = token === '-' && (k === 0 || tokens[k - 1] === '{');
    return isSign ? SIGN_WIDTH : tokenWidth(token, MATH_WIDTHS);
  });
  return sumOf(widths);
}

/** Never less than the true width, and for a number hardly more. */
export function latexWidth(latex: string): number {
  // Text and formulae take turns between the dollar signs.
  const pieces = latex.split(/(?<!\\)\$/);
  return sumOf(pieces.map((piece, k) => (k % 2 === 0 ? textWidth(piece) : mathWidth(piece))));
}
