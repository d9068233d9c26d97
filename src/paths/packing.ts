// Which tallies a run file keeps separate. Its size stays bounded, however often it is merged and resumed.
//
// A later merge can replace a stream by a longer version of it only if the rest of its sum is at hand
// too. So a file has up to three sums of each integral: the stream that it goes on with, the streams
// that other files may extend, and the streams that no run will extend. A very large file has fewer.
import { MAX_FILE_MEGABYTES } from '../runs/limit';
import { groupedBy, sumOf } from '../values/list';
import { mapSteps, type Steps } from '../values/steps';
import { fileBytesOf } from './size';
import { holdsStream, type Prefix } from './streams';
import { addableSets, alphaGroupsOf, sumsOf } from './sums';
import { sumCount, type Tally } from './tally';

type Described = Pick<Tally, 'problem' | 'held' | 'apart'>;
type Role = 'growing' | 'apart' | 'replaceable';

/** Up to this size of its bins a file keeps every tally separate, so that any merge can take it apart. */
const SEPARATE_BYTES = 3e6;

/** Each gives the same name to the roles that it adds up. The roomiest comes first. */
const PACKINGS: ((role: Role) => Role)[] = [
  (role) => role,
  (role) => (role === 'growing' ? 'apart' : role),
  () => 'apart',
];

export function binBytesOf(tallies: readonly Pick<Tally, 'problem'>[]): number {
  return Float64Array.BYTES_PER_ELEMENT * sumOf(tallies.map(({ problem }) => sumCount(problem)));
}

function bytesOfSums(sets: readonly Described[][]): number {
  const sizes = sets.flatMap((set) =>
    alphaGroupsOf(set).map(({ alphas, parts }) =>
      fileBytesOf({ ...set[0].problem, alphas }, sumOf(parts.map(({ held }) => held.length))),
    ),
  );
  return sumOf(sizes);
}

/** The sets of tallies that a file adds up. It goes on with the `growing` stream, if it has one. */
function setsToAdd<Part extends Described>(
  tallies: readonly Part[],
  growing?: Omit<Prefix, 'chunks'>,
): Part[][] {
  if (binBytesOf(tallies) <= SEPARATE_BYTES) return tallies.map((tally) => [tally]);
  const roleOf = (tally: Part): Role => {
    if (growing && (tally.held.length === 0 || holdsStream(tally, growing))) return 'growing';
    return tally.apart ? 'apart' : 'replaceable';
  };
  const choices = PACKINGS.map((nameOf) =>
    addableSets(tallies).flatMap((alike) => [
      ...groupedBy(alike, (tally) => nameOf(roleOf(tally))).values(),
    ]),
  );
  return choices.find((sets) => bytesOfSums(sets) <= 1e6 * MAX_FILE_MEGABYTES) ?? choices.at(-1)!;
}

/** About the size of the file that holds these tallies. */
export function packedBytesOf(
  tallies: readonly Described[],
  growing?: Omit<Prefix, 'chunks'>,
): number {
  return bytesOfSums(setsToAdd(tallies, growing));
}

/** The tallies as a file has them. */
export function* packed(
  tallies: readonly Tally[],
  growing?: Omit<Prefix, 'chunks'>,
): Steps<Tally[]> {
  const sums = yield* mapSteps(setsToAdd(tallies, growing), (set) => {
    if (set.length === 1) return set;
    const isApart = set.some((tally) => tally.apart || (growing && holdsStream(tally, growing)));
    return sumsOf(set).map((sum) => ({ ...sum, ...(isApart && { apart: true as const }) }));
  });
  return sums.flat();
}
