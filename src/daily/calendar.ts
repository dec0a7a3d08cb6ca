import { DateTime, IANAZone } from 'luxon';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { quote } from '../puzzle/words.ts';

/** A calendar date, such as "2027-03-01". Dates sort as text. */
export type Day = string;

const dateOf = (day: Day): DateTime => DateTime.fromISO(day, { zone: 'utc' });
const dayOf = (date: DateTime): Day => date.toFormat('yyyy-MM-dd', { numberingSystem: 'latn' });

export const localDay = (now: number, zone = 'UTC'): Day =>
  dayOf(DateTime.fromMillis(now, { zone }));
export const addDays = (day: Day, days: number): Day => dayOf(dateOf(day).plus({ days }));

/** 0 for Monday. */
export const weekdayOf = (day: Day): number => dateOf(day).weekday - 1;

/** The first of January 2026 is number 1. */
export const numberOf = (day: Day): number => dateOf(day).diff(dateOf('2025-12-31'), 'days').days;

/** A time that the clocks skip is as much later as they jump. One that they repeat is its first. */
export function instantOf(day: Day, time: string, zone: string): number {
  const candidates = DateTime.fromISO(`${day}T${time}`, { zone }).getPossibleOffsets();
  return Math.min(...candidates.map((candidate) => candidate.toMillis()));
}

/** Today's time if it is still to come, and otherwise tomorrow's. */
export function nextInstant(now: number, time: string, zone: string): number {
  const today = localDay(now, zone);
  const todays = instantOf(today, time, zone);
  return todays > now ? todays : instantOf(addDays(today, 1), time, zone);
}

const TIME_WORDS = new Map([
  ['noon', '12:00'],
  ['midnight', '00:00'],
]);

/** "09:00" from "9", "9am", "9.00 a.m." or "0900". */
export function parseTime(text: string): Result<string> {
  const written = text.normalize('NFKC').trim().toLowerCase();
  const match = /^(\d{1,2})(?:[:.h]?([0-5]\d))? ?(?:([ap])\.? ?m?\.?)?$/.exec(
    TIME_WORDS.get(written) ?? written,
  );
  const [, hours, minutes = '00', half] = match ?? [];
  const hour = Number(hours);
  if (!match || (half ? hour < 1 || hour > 12 : hour > 23)) {
    return fail(`I cannot read the time ${quote(text)}. Write it as 09:00, 21:30 or 9am.`);
  }
  return ok(
    `${`${half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour}`.padStart(2, '0')}:${minutes}`,
  );
}

/** Node lists some zones under a former name. These are the names that people type. */
const RENAMED = [
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Asia/Ho_Chi_Minh',
  'Asia/Yangon',
  'Europe/Kyiv',
];

const searchable = (name: string): string => name.trim().toLowerCase().replaceAll('_', ' ');
const cityOf = (zone: string): string => searchable(zone).replace(/.*\//, '');

/** Zones whose name has this text in it, those whose city begins with it first. */
export function zonesLike(text: string): string[] {
  const wanted = searchable(text);
  const isCity = (zone: string): number => Number(cityOf(zone).startsWith(wanted));
  return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), ...RENAMED])]
    .filter((zone) => searchable(zone).includes(wanted))
    .sort((a, b) => isCity(b) - isCity(a));
}

/**
 * A zone by its name or its city. An abbreviation such as EST could mean several, and is refused.
 */
export function parseZone(text: string): Result<string> {
  const named = zonesLike(text).find((zone) =>
    [searchable(zone), cityOf(zone)].includes(searchable(text)),
  );
  if (named) return ok(named);
  if (text.includes('/') && IANAZone.isValidZone(text.trim())) return ok(text.trim());
  return fail(
    `I do not know the time zone ${quote(text)}. Start typing a city, and pick one such as Europe/Paris.`,
  );
}
