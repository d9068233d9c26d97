// From our Unicode text to LaTeX that needs no package.

// prettier-ignore
const SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '<': '$<$', '>': '$>$',
  '|': '$|$', 'α': '$\\alpha$', 'θ': '$\\theta$', 'χ': '$\\chi$', 'σ': '$\\sigma$', '’': "'", '−': '$-$',
  '–': '--',
};

/** At the start of a row, LaTeX would take these for options of the \\ before them. */
const ROW_OPTION = /^[[*]/;

function inAscii(run: string): string {
  return run.normalize('NFKD').replace('−', '-');
}

export function latexText(text: string): string {
  const symbol = /^([AbGFc-nu])(\d[\da-d,]*)(?:_(exact|imaginary))?$/.exec(text);
  if (symbol) {
    const [, letter, index, remark] = symbol;
    return `$${letter}_{${index}}$${remark ? `, ${remark}` : ''}`;
  }
  if (text === 'alpha') return SYMBOLS['α'];
  return text
    .replace(/[\\~^<>|αθχσ’−–&%$#_{}]/g, (character) => SYMBOLS[character] ?? `\\${character}`)
    .replace(/-?\b\d[\d.]*e[-+]?\d+\b/g, latexNumber)
    .replace(/[₀-₉]+/g, (run) => `$_{${inAscii(run)}}$`)
    .replace(/[⁰¹²³⁴-⁹⁻ˡⁱⁿᵉ]+/g, (run) => `$^{${inAscii(run)}}$`)
    .replace(ROW_OPTION, '{$&}');
}

/** The LaTeX for a number as the tables write it, such as "-5.8(5)e23*". */
export function latexNumber(numeral: string): string {
  return `$${numeral.replace(/e\+?(-?\d+)/, '\\times10^{$1}').replace('*', '{}^{*}')}$`;
}
