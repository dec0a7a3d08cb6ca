import { expect, test } from 'vitest';
import { findNextOccurrence, parseTime, toTimestamp } from '../../src/daily/calendar.ts';
import { parseTimeZone } from '../../src/daily/time-zones.ts';

test.each([
  ['9', '09:00'],
  ['09:00', '09:00'],
  ['9am', '09:00'],
  ['9.30 P.M.', '21:30'],
  ['12am', '00:00'],
  ['12pm', '12:00'],
  ['2130', '21:30'],
  ['noon', '12:00'],
  ['24:00', undefined],
  ['13pm', undefined],
  ['9:60', undefined],
])('the time %j is %s', (text, time) => expect(parseTime(text).value).toBe(time));

test.each([
  ['europe/paris', 'Europe/Paris'],
  ['New York', 'America/New_York'],
  ['utc', 'UTC'],
  ['Asia/Kolkata', 'Asia/Kolkata'],
  ['US/Pacific', 'US/Pacific'],
  ['EST', 'America/New_York'],
  ['pst', 'America/Los_Angeles'],
  ['CET', 'Europe/Paris'],
  ['Eastern Time', 'America/New_York'],
  ['UTC+2', 'UTC+2'],
  ['gmt -03:30', 'UTC-3:30'],
  ['UTC+15', undefined],
  ['', undefined],
])('the zone %j is %s', (text, zone) => expect(parseTimeZone(text).value).toBe(zone));

test('a skipped time comes as the clocks jump, and a repeated one only the first time', () => {
  expect(toTimestamp('2027-03-28', '01:30', 'Europe/London')).toBe(Date.parse('2027-03-28T01:30Z'));
  expect(toTimestamp('2027-10-31', '01:30', 'Europe/London')).toBe(Date.parse('2027-10-31T00:30Z'));
  expect(findNextOccurrence(Date.parse('2027-10-31T00:45Z'), '01:30', 'Europe/London')).toBe(
    Date.parse('2027-11-01T01:30Z'),
  );
});

test('an offset is east of Greenwich when it is positive', () => {
  expect(toTimestamp('2027-07-01', '09:00', parseTimeZone('UTC+2').value)).toBe(
    Date.parse('2027-07-01T07:00Z'),
  );
});
