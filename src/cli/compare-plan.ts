import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../core/input-error.js';
import { BY_LOAD, type Comparison, byArrivalRate } from '../report/comparison.js';
import { findScenario } from '../sim/scenarios/find-scenario.js';
import {
  type Scenario,
  arrivalRateOf,
  hasArrivals,
  isBacklogged,
  loadOf,
} from '../sim/scenarios/scenario.js';
import {
  type TrafficFlags,
  hasScenario,
  loadScenarioOverTraces,
  loadTraffic,
} from './options/traffic.js';
import { levelsThatFit, sharesOf } from './usual-levels.js';

export interface PlanFlags extends TrafficFlags {
  scenario: string;
  loads?: number[];
  arrivalRate?: number[];
}

/** What the rules are compared on. */
export interface Plan extends Pick<Comparison, 'title' | 'level' | 'backlogged'> {
  cases: { level: number | null; scenario: Scenario }[];
  usualRules: string[];
  usualSlots: number;
}

const USUAL_SLOTS = 1_000_000;
export const USUAL_LOADS = [0.55, 0.65, 0.75, 0.85, 0.95];
/** Of what a cell carries under a plain rule. A better one can go beyond it. */
const USUAL_SHARES = [0.5, 0.7, 0.9, 1.1];

export async function scenarioPlan(flags: PlanFlags): Promise<Plan> {
  if (flags.arrivalRate || flags.backlogged || flags.attached || flags.bulk !== undefined) {
    throw new InputError(
      '--arrival-rate, --backlogged, --attached and --bulk need trace files; a scenario takes --loads',
    );
  }
  const family = await findScenario(flags.scenario, {
    sizes: flags.sizes,
    delaySlots: flags.delay,
  });
  const loads =
    flags.loads ??
    (hasArrivals(family())
      ? await levelsThatFit(USUAL_LOADS, USUAL_SHARES, family, BY_LOAD.name)
      : [null]);
  return {
    title: flags.scenario,
    level: BY_LOAD,
    backlogged: isBacklogged(family()),
    cases: loads.map((level) => ({ level, scenario: family(level ?? undefined) })),
    usualRules: ['pi', 'pf', 'rb', 'cmu', 'sb', 'pb', 'pi-fair'],
    usualSlots: USUAL_SLOTS,
  };
}

function rulesOverTraces(backlogged: boolean): string[] {
  return ['pi', ...(backlogged ? [] : ['pi-size']), 'pf', 'pf:1000', 'cmu', 'rr', 'pi-fair'];
}

async function scenarioOverTracesPlan(paths: string[], flags: PlanFlags): Promise<Plan> {
  const { own, at } = await loadScenarioOverTraces(paths, flags.scenario, flags);
  const level = byArrivalRate(own.classes.some(({ attached }) => attached) ? 'bursts' : 'flows');
  const usualRates = (): Promise<number[]> => {
    const usual = sharesOf(arrivalRateOf(own) / loadOf(own), USUAL_LOADS);
    return levelsThatFit(usual, USUAL_SHARES, at, level.name);
  };
  const rates = flags.arrivalRate ?? (hasArrivals(own) ? await usualRates() : [null]);
  return {
    title: `${basename(flags.scenario)} on recorded channels`,
    level,
    backlogged: isBacklogged(own),
    cases: rates.map((rate) => ({ level: rate, scenario: rate === null ? own : at(rate) })),
    usualRules: rulesOverTraces(isBacklogged(own)),
    usualSlots: USUAL_SLOTS,
  };
}

export async function tracePlan(
  paths: string[],
  flags: PlanFlags,
  command: Command,
): Promise<Plan> {
  if (flags.loads)
    throw new InputError('--loads does not apply to trace files, which take --arrival-rate');
  if (hasScenario(command)) return scenarioOverTracesPlan(paths, flags);
  const traffic = await loadTraffic(paths, flags);
  const { backlogged = false } = flags;
  const usualRates = async (): Promise<number[]> => {
    const { capacity, hasWholeCell, scenarioAt, level } = traffic;
    const usual = sharesOf(capacity, USUAL_SHARES);
    return hasWholeCell ? usual : levelsThatFit(usual, USUAL_SHARES, scenarioAt, level.name);
  };
  const rates = backlogged ? [null] : (flags.arrivalRate ?? (await usualRates()));
  return {
    title: 'recorded channels',
    level: traffic.level,
    backlogged,
    cases: rates.map((level) => ({ level, scenario: traffic.scenarioAt(level ?? 0) })),
    usualRules: rulesOverTraces(backlogged),
    usualSlots: backlogged ? traffic.lapSlots() : USUAL_SLOTS,
  };
}
