import {
  LARGEST,
  NOT_NEGATIVE,
  POSITIVE,
  type Range,
  UINT32,
  between,
  distributionFault,
  outOfRange,
} from '../ranges.js';
import {
  type CellConfig,
  type CellOptions,
  type CellSettings,
  type ClassOptions,
  DEFAULT_BANDWIDTH_HZ,
  DEFAULT_CLASS,
  DEFAULT_SETTINGS,
  GAMMA_SOURCES,
  SETTING_NAMES,
  snakeCase,
} from './options.js';
import { Refusal, quote } from '../input-error.js';
import { type CellLimits, checkLimit, checkNameLength } from './limits.js';
import { resolveSlices, resolveTerms } from './promise-terms.js';
import { RATE_TABLE_NAMES, namedRatesBps } from './rate-tables.js';

const SETTING_RANGES: Record<keyof CellSettings, Range> = {
  slotSeconds: between(1e-6, 3600),
  seed: UINT32,
  kappa: between(-LARGEST, LARGEST),
  beta: { words: 'from 0 to below 1 (at 1, use pi)', holds: (beta) => beta >= 0 && beta < 1 },
  pfWindowSlots: between(1, 1e9),
  staleSeconds: POSITIVE,
  expirySeconds: POSITIVE,
  memorySeconds: POSITIVE,
  maxWaitSeconds: { words: 'above 0', holds: (seconds) => seconds > 0 },
  bands: { words: 'a whole number from 1', holds: (bands) => UINT32.holds(bands) && bands > 0 },
  burstGapSeconds: NOT_NEGATIVE,
};

function refuse(message: string): never {
  throw new Refusal('invalid_configure', message);
}

function check(field: string, value: number | undefined, range: Range): void {
  if (value !== undefined && !range.holds(value)) {
    throw outOfRange('invalid_configure', field, value, range);
  }
}

function resolveRates(options: CellOptions, limits: CellLimits): number[] {
  const { rateTable = 'lte', bandwidthHz = DEFAULT_BANDWIDTH_HZ, ratesBps } = options;
  check('bandwidth_hz', bandwidthHz, between(1, 1e15));
  if (ratesBps && options.rateTable) refuse('give rate_table or rates_bps, not both');
  const rates =
    ratesBps ??
    namedRatesBps(rateTable, bandwidthHz) ??
    refuse(`rate_table is ${quote(rateTable)}, but must be one of ${RATE_TABLE_NAMES.join(', ')}`);
  checkLimit('length of rates_bps', rates.length, 'max_conditions', limits.conditions);
  rates.forEach((rate, condition) => check(`rates_bps[${condition}]`, rate, NOT_NEGATIVE));
  if (!rates.some((rate) => rate > 0)) refuse('rates_bps has no rate above 0');
  return [...rates];
}

function resolveClass(options: ClassOptions, place: string, conditions: number): ClassOptions {
  const { cost = 1, meanSizeBits, probabilities, gamma = 1 } = options;
  check(`${place}.cost`, cost, POSITIVE);
  check(`${place}.mean_size_bits`, meanSizeBits, POSITIVE);
  if (typeof gamma === 'number') check(`${place}.gamma`, gamma, NOT_NEGATIVE);
  else if (!GAMMA_SOURCES.includes(gamma)) {
    refuse(`${place}.gamma_from is ${quote(gamma)}, but must be ${GAMMA_SOURCES.join(' or ')}`);
  }
  const resolved = { name: options.name || DEFAULT_CLASS, cost, meanSizeBits, gamma };
  if (!probabilities?.length) return resolved;

  const fault = distributionFault(probabilities);
  if (fault) refuse(`${place}.probabilities${fault}`);
  if (probabilities.length !== conditions) {
    refuse(
      `${place}.probabilities has ${probabilities.length} values, but the rate table has ` +
        `${conditions} conditions (0 to ${conditions - 1})`,
    );
  }
  return { ...resolved, probabilities: [...probabilities] };
}

/** Fills in the defaults, or throws a `Refusal` that names the field and the value. */
export function resolveConfig(options: CellOptions, limits: CellLimits): CellConfig {
  const settings = { ...DEFAULT_SETTINGS };
  for (const name of SETTING_NAMES) {
    settings[name] = options[name] ?? settings[name];
    check(snakeCase(name), settings[name], SETTING_RANGES[name]);
  }
  checkLimit('bands', settings.bands, 'max_bands', limits.bands);
  const ratesBps = resolveRates(options, limits);

  checkLimit('classes', options.classes?.length ?? 0, 'max_classes', limits.classes);
  const slices = resolveSlices(options.slices ?? [], limits);
  const names = new Set<string>();
  const classes = (options.classes ?? []).map((given, at) => {
    const resolved = resolveClass(given, `classes[${at}]`, ratesBps.length);
    checkNameLength(`classes[${at}].name`, resolved.name, limits);
    if (names.has(resolved.name)) refuse(`classes[${at}].name ${quote(given.name)} is used twice`);
    names.add(resolved.name);
    return { ...resolved, ...resolveTerms(given, `classes[${at}]`, slices) };
  });
  const { rule, sharedMcs } = options;
  return {
    ...settings,
    rule: rule ?? 'pi',
    ratesBps,
    classes,
    sharedMcs: sharedMcs ?? false,
    slices,
  };
}
