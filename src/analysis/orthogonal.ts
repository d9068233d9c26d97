// The step of Gram–Schmidt.

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * Takes off `vector`, in place, its parts along the first `count` of these orthonormal `axes`.
 * It adds the size of each part to that entry of `parts`.
 */
export function removeParts(
  vector: Float64Array,
  axes: readonly Float64Array[],
  parts: Float64Array = new Float64Array(axes.length),
  count = axes.length,
): Float64Array {
  for (let k = 0; k < count; k++) {
    const axis = axes[k];
    const part = dot(vector, axis);
    for (let i = 0; i < vector.length; i++) vector[i] -= part * axis[i];
    parts[k] += part;
  }
  return parts;
}

/** Scales `vector` to the length 1 in place, unless it is 0. Gives the length that it had. */
export function normalize(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}
