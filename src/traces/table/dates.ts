import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import { MICROS_PER_SECOND } from '../trace.js';
import { NamedZones } from './zones.js';

const DAY_SECONDS = 86_400;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const LONGEST_TIME = 100;

const CLOCK = String.raw`(?<hour>\d\d?)(?<mark>[:.-])(?<minute>\d\d)(?:\k<mark>(?<second>\d\d)(?:[.,:](?<fraction>\d+))?)?`;
const HALF = String.raw`\s?(?:(?<half>[ap])\.?m\.?)?`;
const ZONE_NAME = String.raw`z|[a-z]{1,3}t|utc|msk|wib|[a-z]+(?:/[a-z_-]*[a-z])+`;
const OFFSET = String.raw`(?<sign>[-+])(?<zoneHours>\d\d?):?(?<zoneMinutes>\d\d)?`;
/** After an offset, Go repeats the zone's name. JavaScript and Java spell it out in brackets. */
const ZONE = String.raw`\s?(?<zone>${ZONE_NAME})?\s?(?:${OFFSET}(?: [a-z]+| ?[([].*[)\]])?)?`;
const DATE = String.raw`\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d{8}|\d\d?\.?[- ]?[a-z]{3,9}\.?[- ,]{0,2}\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4}`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
const DATE_AND_CLOCK = new RegExp(
  `^${WEEKDAY}(?:(?<date>${DATE})(?:[t_-]|,?\\s+(?:at )?|$))?(?:${CLOCK}${HALF}${ZONE})?$`,
  'i',
);
const COMPACT = /^((?:19|20)\d{6})[t_ -]?(\d\d)(\d\d)(\d\d)(?=$|[.,z+-])/i;

/** `date` and `ctime` put the year last, after the time and its zone. */
const YEAR_LAST = /^(.*?[a-z]{3}\.? \d\d?|.*?\d\d? [a-z]{3}\.?) (\d\d?:\d\d:.*) (\d{4})$/i;

function partsOf(text: string): Partial<Record<string, string>> | undefined {
  if (text.length > LONGEST_TIME) return undefined;
  const usual = text.replace(COMPACT, '$1 $2:$3:$4').replace(/\s\s+|[^\S ]/g, ' ');
  const parts = (
    DATE_AND_CLOCK.exec(usual) ?? DATE_AND_CLOCK.exec(usual.replace(YEAR_LAST, '$1 $3 $2'))
  )?.groups;
  return (parts?.date ?? parts?.second) ? parts : undefined;
}

/** What a cell holds, if it is a date, or a time of day with or without one. */
export function calendarKind(text: string): 'date' | 'clock' | undefined {
  const parts = partsOf(text);
  return parts && (parts.hour ? 'clock' : 'date');
}

export function isCompactDate(text: string): boolean {
  return COMPACT.test(text);
}

/** Reads dates and times of day. Times with no zone are taken as UTC. */
export class DateReader {
  private lastDate = '';
  private lastDay = NaN;
  /** The first date's day if its day comes first, and if its month does. */
  private firstReadings?: number[];
  private lastClockSeconds = 0;
  private midnights = 0;
  private readonly zones: NamedZones;

  constructor(private readonly reading: FileReading) {
    this.zones = new NamedZones(reading);
  }

  /** Microseconds since 1970, or since the first midnight if there is no date; else NaN. */
  micros(text: string): number {
    const parts = partsOf(text);
    if (!parts) return NaN;
    const named = parts.zone && !parts.sign ? this.zones.offsetSeconds(parts.zone) : 0;
    const clock = clockSeconds(parts) - named;
    if (Number.isNaN(clock)) return NaN;
    const day = parts.date ? this.dayOf(parts.date) : this.dayWithoutDate(clock);
    const fraction = Math.round(Number(`0.${parts.fraction ?? 0}`) * MICROS_PER_SECOND);
    return (day * DAY_SECONDS + clock) * MICROS_PER_SECOND + fraction;
  }

  private dayWithoutDate(clock: number): number {
    if (clock < this.lastClockSeconds - DAY_SECONDS / 2) {
      this.midnights++;
      this.reading.note('times have no date, and were taken to pass midnight');
    }
    this.lastClockSeconds = clock;
    return this.midnights;
  }

  private dayOf(date: string): number {
    if (date !== this.lastDate) [this.lastDate, this.lastDay] = [date, this.parseDay(date)];
    if (!Number.isNaN(this.lastDay)) this.reading.absoluteTime = true;
    return this.lastDay;
  }

  private parseDay(date: string): number {
    const numbers = date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').match(/\d+/g) ?? [];
    const [first, second, third] = numbers.map(Number);
    const monthName = /[a-z]{3}/i.exec(date)?.[0].toLowerCase();
    if (monthName) return dayNumber(second, MONTHS.indexOf(monthName) + 1, first);
    if (first > 31) return dayNumber(first, second, third);
    const readings = [dayNumber(third, second, first), dayNumber(third, first, second)];
    const { dateOrder } = this.reading.options;
    return dateOrder ? readings[dateOrder === 'dmy' ? 0 : 1] : this.settle(date, readings);
  }

  /** Within one day the order does not matter. After it, the order that gives the next day wins. */
  private settle(date: string, readings: number[]): number {
    const first = (this.firstReadings ??= readings);
    const origin = Number.isNaN(first[0]) ? first[1] : first[0];
    const elapsed = readings.map((day, order) => day - first[order]).filter(Number.isFinite);
    if (first === readings && elapsed.length === 2 && first[0] !== first[1]) {
      this.reading.note(`assumed that ${quote(date)} has its day first (--date-order)`);
    }
    if (new Set(elapsed).size <= 1) return origin + (elapsed.at(0) ?? NaN);
    const adjacent = elapsed.find((days) => Math.abs(origin + days - this.lastDay) <= 1);
    if (adjacent !== undefined) return origin + adjacent;
    return this.reading.refuse(
      `${quote(date)} may have its day or its month first. Use --date-order dmy or mdy.`,
    );
  }
}

function clockSeconds(parts: Partial<Record<string, string>>): number {
  const number = (name: string): number => Number(parts[name] ?? 0);
  const afternoon = parts.half?.toLowerCase() === 'p' ? 12 : 0;
  const hour = parts.half ? (number('hour') % 12) + afternoon : number('hour');
  if (number('hour') > 24 || number('minute') > 59 || number('second') > 60) return NaN;
  const zoneMinutes =
    (number('zoneHours') * 60 + number('zoneMinutes')) * (parts.sign === '-' ? -1 : 1);
  return (hour * 60 + number('minute') - zoneMinutes) * 60 + number('second');
}

/** Days since 1970, or NaN if there is no such date. */
function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / (DAY_SECONDS * 1000) : NaN;
}
