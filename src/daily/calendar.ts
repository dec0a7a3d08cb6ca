import { DateTime } from 'luxon';
import { fail, ok, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';

/** A calendar date, such as "2027-03-01". Dates sort as text. */
export type Day = string;

const DAY_MS = 24 * 60 * 60 * 1000;

const dateOf = (day: Day): DateTime => DateTime.fromISO(day, { zone: 'utc' });
const dayOf = (date: DateTime): Day => date.toFormat('yyyy-MM-dd', { numberingSystem: 'latn' });

export const localDay = (now: number, zone = 'UTC'): Day =>
  dayOf(DateTime.fromMillis(now, { zone }));
export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** What a zone's clocks show: "09:00". */
export const localTime = (now: number, zone: string): string =>
  DateTime.fromMillis(now, { zone }).toFormat('HH:mm', { numberingSystem: 'latn' });

/** 0 for Monday. */
export const weekdayOf = (day: Day): number => dateOf(day).weekday - 1;

const DAY_0 = '2025-12-31';

/** The first of January 2026 is number 1. */
export const numberOf = (day: Day): number => (Date.parse(day) - Date.parse(DAY_0)) / DAY_MS;

/** A daily's day from its number, its date, or "yesterday". */
export function parseDay(text: string, today: Day): Result<Day> {
  const written = text.trim().toLowerCase();
  if (written === 'today') return ok(today);
  if (written === 'yesterday') return ok(addDays(today, -1));
  if (/^#?\d{1,5}$/.test(written)) return ok(addDays(DAY_0, Number(written.replace('#', ''))));
  if (/^\d{4}-\d\d-\d\d$/.test(written) && dateOf(written).isValid) return ok(written);
  return fail(
    `I cannot read the day ${quote(text)}. Write ${numberOf(today) - 1}, ${addDays(today, -1)} or yesterday.`,
  );
}

/** A time that the clocks skip is as much later as they jump. One that they repeat is its first. */
export function instantOf(day: Day, time: string, zone: string): number {
  const candidates = DateTime.fromISO(`${day}T${time}`, { zone }).getPossibleOffsets();
  return Math.min(...candidates.map((candidate) => candidate.toMillis()));
}

/** The next that the time comes. Yesterday's may still be to come, if the clocks jumped over it. */
export function nextInstant(now: number, time: string, zone: string): number {
  const today = localDay(now, zone);
  const instants = [-1, 0, 1].map((days) => instantOf(addDays(today, days), time, zone));
  return Math.min(...instants.filter((instant) => instant > now));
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
