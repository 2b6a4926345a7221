const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P'];

/** Three digits at most, unless the number is whole and longer. */
function rounded(value: number): string {
  return String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

export function bitsText(bits: number): string {
  const step = Math.max(
    0,
    Math.min(PREFIXES.length - 1, Math.floor(Math.log10(bits / 0.9995) / 3)),
  );
  return `${rounded(bits / 1000 ** step)} ${PREFIXES[step]}bit`;
}

export function secondsText(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

export const megabits = (rateBps: number): string => (rateBps / 1e6).toFixed(2);
