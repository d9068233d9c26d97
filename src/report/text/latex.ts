// From our Unicode text to LaTeX that needs no package.

// prettier-ignore
const SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '<': '$<$', '>': '$>$',
  '|': '$|$', '’': "'", '−': '$-$', '–': '--', '…': '\\ldots{}', '×': '$\\times$', '∂': '$\\partial$', 'ħ': '$\\hbar$',
  'α': '$\\alpha$', 'β': '$\\beta$', 'θ': '$\\theta$', 'λ': '$\\lambda$', 'μ': '$\\mu$', 'ρ': '$\\rho$',
  'σ': '$\\sigma$', 'τ': '$\\tau$', 'χ': '$\\chi$', 'ψ': '$\\psi$', 'ω': '$\\omega$', 'Ξ': '$\\Xi$',
};

/** At the start of a row, LaTeX would take these for options of the \\ before them. */
const ROW_OPTION = /^[[*]/;

function inAscii(run: string): string {
  return run.normalize('NFKD').replace('−', '-');
}

function latexCharacter(character: string): string {
  return SYMBOLS[character] ?? ('&%$#_{}'.includes(character) ? `\\${character}` : character);
}

export function latexText(text: string): string {
  const symbol = /^([AbGFc-nu])(\d[\da-d,]*)(?:_(exact|imaginary))?$/.exec(text);
  if (symbol) {
    const [, letter, index, remark] = symbol;
    return `$${letter}_{${index}}$${remark ? `, ${remark}` : ''}`;
  }
  if (text === 'alpha') return SYMBOLS['α'];
  return text
    .replace(/\^\(([\dN−]+)\)|./gu, (character, power?: string) =>
      power === undefined ? latexCharacter(character) : `$^{${inAscii(power)}}$`,
    )
    .replace(/-?\b\d[\d.]*e[-+]?\d+\b/g, latexNumber)
    .replace(/[₀-₉]+/g, (run) => `$_{${inAscii(run)}}$`)
    .replace(/[⁰¹²³⁴-⁹⁻ˡⁱⁿᵉ]+/g, (run) => `$^{${inAscii(run)}}$`)
    .replace(ROW_OPTION, '{$&}');
}

/** For a title or a footnote. A list of numbers gets spaces, so that a line can end within it. */
export function latexSentence(text: string): string {
  return latexText(text.replace(/[,;](?=-?\d)/g, '$& '))
    .replace(/(?<= )-(?=\d)/g, () => SYMBOLS['−'])
    .replace(/\bA(\d)\b/g, (_, order) => `$A_${order}$`);
}

/** The LaTeX for a number as the tables write it, such as "-5.8(5)e23*". */
export function latexNumber(numeral: string): string {
  return `$${numeral.replace(/e\+?(-?\d+)/, '\\times10^{$1}').replace('*', '{}^{*}')}$`;
}
