// Durations, in seconds.
import { refuse } from './errors';
import { isPositive, numberOf, parseNumber } from './parse';

const UNITS: [RegExp, number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86400],
];

function secondsOf(value: unknown): number {
  if (typeof value !== 'string') return numberOf(value);
  const text = value.trim().toLowerCase();
  const clock = /^(?:(\d+)-)?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(text);
  if (clock) {
    const [days, hours, minutes, seconds] = clock.slice(1).map((part) => Number(part ?? 0));
    return 86400 * days + 3600 * hours + 60 * minutes + seconds;
  }
  // Numbers and units in turn. An "e" alone belongs to its number.
  const parts = text.split(/((?!e[\d+-])[a-z]+)/);
  let [seconds, lastUnit] = [0, Infinity];
  for (let i = 1; i < parts.length; i += 2) {
    const unit = UNITS.find(([names]) => names.test(parts[i]))?.[1] ?? NaN;
    const count = numberOf(parts[i - 1]);
    if (!(unit < lastUnit && count >= 0)) return NaN;
    [seconds, lastUnit] = [seconds + unit * count, unit];
  }
  if (parts.length === 1) return numberOf(text);
  return parts.at(-1) === '' ? seconds : NaN;
}

/** Takes 30 and 30s, "1 sec", 1h30m, 2:00:00 and 1-12:00:00. */
export function parseDuration(name: string, value: unknown): number {
  if (typeof value === 'string' && /^\d+:\d+$/.test(value.trim())) {
    refuse(name, 'hours:minutes:seconds, as two parts could be hours or minutes', value);
  }
  const allowed = 'a time above 0 in ms, s, m, h or d, such as 30s, 1h30m or 2:00:00';
  return parseNumber(name, value, secondsOf, isPositive, allowed);
}

export function durationText(seconds: number): string {
  if (seconds < 100) return `${Math.round(seconds)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 360_000
    ? `${(seconds / 3600).toFixed(1)} h`
    : `${Math.round(seconds / 86400)} d`;
}

const YEAR_SECONDS = 365 * 86400;

/** For an estimate. Beyond a year, its number would mean nothing. */
export function waitText(seconds: number): string {
  return seconds > YEAR_SECONDS ? 'over a year' : `about ${durationText(Math.max(1, seconds))}`;
}
