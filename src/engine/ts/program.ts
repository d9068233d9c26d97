import type { Program } from '../program';

export function registerCount({ inputs, steps }: Program): number {
  let count = inputs;
  for (let at = 0; at < steps.length; at += 2 + steps[at] + 2 * steps[at + 1]) count++;
  return count;
}

/** Fills the registers past the inputs. They lie as [register][real, imaginary]. */
export function runProgram({ inputs, steps, numbers }: Program, r: Float64Array): void {
  for (let at = 0, number = 0, result = 2 * inputs; at < steps.length; result += 2) {
    const lastScaled = at + 2 + steps[at];
    const lastProduct = lastScaled + 2 * steps[at + 1];
    let re = numbers[number++];
    let im = 0;
    for (at += 2; at < lastScaled; at++, number++) {
      re += numbers[number] * r[2 * steps[at]];
      im += numbers[number] * r[2 * steps[at] + 1];
    }
    for (; at < lastProduct; at += 2) {
      const a = 2 * steps[at];
      const b = 2 * steps[at + 1];
      re += r[a] * r[b] - r[a + 1] * r[b + 1];
      im += r[a] * r[b + 1] + r[a + 1] * r[b];
    }
    r[result] = re;
    r[result + 1] = im;
  }
}
