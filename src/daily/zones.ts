import { FixedOffsetZone, IANAZone } from 'luxon';
import { fail, ok, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';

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

/** The zone that the text stands for, then those whose city begins with it, then any that has it. */
export function zonesLike(text: string): string[] {
  const meant = zoneMeant(text);
  return [...new Set([...(meant ? [meant] : []), ...zonesNamedLike(text)])];
}

function zonesNamedLike(text: string): string[] {
  const wanted = searchable(text);
  const isCity = (zone: string): number => Number(cityOf(zone).startsWith(wanted));
  return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), ...RENAMED])]
    .filter((zone) => searchable(zone).includes(wanted))
    .sort((a, b) => isCity(b) - isCity(a));
}

/**
 * What people call their zones. Each is taken for a place, which keeps summer time as they do.
 * Where a name is used in several parts of the world, it is the commonest on Discord.
 */
const NICKNAMES: Readonly<Record<string, string>> = {
  'America/New_York': 'est edt et eastern',
  'America/Chicago': 'cst cdt ct central',
  'America/Denver': 'mst mdt mt mountain',
  'America/Los_Angeles': 'pst pdt pt pacific',
  'America/Anchorage': 'akst akdt alaska',
  'America/Halifax': 'ast adt atlantic',
  'America/St_Johns': 'nst ndt newfoundland',
  'America/Sao_Paulo': 'brt',
  'Pacific/Honolulu': 'hst hawaii',
  UTC: 'gmt z',
  'Europe/London': 'bst uk',
  'Europe/Lisbon': 'wet west',
  'Europe/Paris': 'cet cest',
  'Europe/Athens': 'eet eest',
  'Europe/Moscow': 'msk',
  'Africa/Johannesburg': 'sast',
  'Asia/Kolkata': 'ist india',
  'Asia/Jakarta': 'wib',
  'Asia/Singapore': 'sgt',
  'Asia/Hong_Kong': 'hkt',
  'Asia/Manila': 'pht',
  'Asia/Seoul': 'kst korea',
  'Asia/Tokyo': 'jst japan',
  'Australia/Perth': 'awst',
  'Australia/Adelaide': 'acst acdt',
  'Australia/Sydney': 'aest aedt',
  'Pacific/Auckland': 'nzst nzdt',
};

const OFFSET = /^(?:utc|gmt)? ?([+-]) ?(0?\d|1[0-4])(?::?(00|15|30|45))?$/;

/** The zone of a nickname such as "Eastern Time", or of an offset such as "UTC+2". */
function zoneMeant(text: string): string | undefined {
  const written = searchable(text).replace('−', '-');
  const [, sign, hours, minutes = 0] = OFFSET.exec(written) ?? [];
  if (sign)
    return FixedOffsetZone.instance(Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)))
      .name;
  const nickname = written.replace(/( standard| daylight)? time$/, '');
  return Object.keys(NICKNAMES).find((zone) => NICKNAMES[zone].split(' ').includes(nickname));
}

/** A zone by its name, its city, its nickname or its offset. */
export function parseZone(text: string): Result<string> {
  const named =
    zoneMeant(text) ??
    zonesNamedLike(text).find((zone) =>
      [searchable(zone), cityOf(zone)].includes(searchable(text)),
    );
  if (named) return ok(named);
  if (text.includes('/') && IANAZone.isValidZone(text.trim())) return ok(text.trim());
  return fail(
    `I do not know the time zone ${quote(text)}. Start typing a city and pick one such as Europe/Paris, or write EST or UTC+2.`,
  );
}
