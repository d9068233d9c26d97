/** One term of a connected part: `coefficient` times the product of its blocks. */
export interface Split {
  /** Each has a bit for each of its items. */
  blocks: number[];
  coefficient: number;
}

/** Every way to split so many items into k blocks, with the coefficient (−1)^(k−1) (k − 1)!. */
export function splitsOf(items: number): Split[] {
  if (items === 1) return [{ blocks: [1], coefficient: 1 }];
  const last = 1 << (items - 1);
  return splitsOf(items - 1).flatMap(({ blocks, coefficient }) => [
    ...blocks.map((block, b) => ({ blocks: blocks.with(b, block | last), coefficient })),
    { blocks: [...blocks, last], coefficient: -blocks.length * coefficient },
  ]);
}
