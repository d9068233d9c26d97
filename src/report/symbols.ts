// Mathematics in plain Unicode, which reads alike in SVG, HTML and a terminal.
function shifted(value: number | string, digits: string): string {
  return String(value).replace(/\d/g, (digit) => digits[Number(digit)]);
}

export function subscript(value: number | string): string {
  return shifted(value, '₀₁₂₃₄₅₆₇₈₉');
}

export function superscript(value: number): string {
  return shifted(value, '⁰¹²³⁴⁵⁶⁷⁸⁹').replace('-', '⁻');
}

/** The unit of A_N. */
export function virialUnit(n: number): string {
  return `λ${superscript(2 * n - 2)}`;
}

export function withMinus(number: string): string {
  return number.replaceAll('-', '−');
}

/** Text that stays text in HTML or SVG, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
