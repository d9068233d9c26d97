/** 0.00123(4). An error that starts with 1 gets two digits. */
export function formatMeasured(value: number, error: number): string {
  if (error === 0) return formatNumber(value);
  const [digits, exponent] = error.toExponential(1).split('e').map(Number);
  if (Math.abs(value) >= 1e15 || error >= 1e15)
    return `${formatNumber(value)}(${error.toPrecision(1)})`;
  const decimals = Math.min(100, Math.max(0, (digits < 1.95 ? 1 : 0) - exponent));
  return `${value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '')}(${Math.round(error * 10 ** decimals)})`;
}

/** Up to eight digits. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(8)) + 0);
}

/** Exactly the number, as a short fraction where its decimals would be long: 0.25, 1/7. */
export function fractionText(value: number): string {
  for (let denominator = 1; String(value).length > 9 && denominator <= 1024; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value) return `${numerator}/${denominator}`;
  }
  return String(value);
}
