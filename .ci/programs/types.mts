// Compiled in a project that installed the package, as an ES module and as CommonJS.
import {
  eos,
  ground,
  iterate,
  levels,
  merge,
  run,
  show,
  trap,
  type Result,
  type TrapResult,
} from 'anyon-virial';

export async function firstValue(signal: AbortSignal): Promise<number> {
  for await (const interim of iterate({ signal })) return interim.G[211].value[0];
  // @ts-expect-error -- a misspelt option
  const result: Result = await run({ ordre: 4 });
  return result.cpuSeconds;
}

export async function states(): Promise<number[][]> {
  const one = await eos({ alpha: 0.5, trap: true });
  const several = await eos({ alpha: [0.25, 0.5] });
  const mixed = await eos({
    alpha: 0.5,
    from: await run({ charges: [1, -1] }),
    fractions: [0.5, 0.5],
  });
  return [
    one.particles.resummed.value,
    several[1].pressure.value,
    mixed.chemicalPotential[1].error,
  ];
}

export async function sectors(): Promise<[number[], number]> {
  const [abelian, braided] = [await levels(), await levels({ model: 'ising' })];
  return [abelian.levels[0].multiplet, braided.levels[0].totalSpin];
}

export async function groundState(): Promise<[number, number | undefined]> {
  const [{ upper, energy }] = (await ground({ particles: '3:15', flavours: 3 })).states;
  return [upper.value, energy?.error];
}

export async function readBack(): Promise<[Result, Result, TrapResult, TrapResult]> {
  const gas: Awaited<ReturnType<typeof show>> = await show('a4.json');
  // @ts-expect-error -- a file is taken for the gas unless its type is named
  void (await show('trap.json')).energy;
  return [
    gas,
    await merge([gas, 'b.json']),
    await show(await trap()),
    await merge<TrapResult>(['a.json']),
  ];
}
