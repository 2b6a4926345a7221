import {
  type CellConfig,
  type CellOptions,
  type ClassOptions,
  type Gamma,
  SETTING_NAMES,
} from '../core/config/options.js';
import type { RefusalReason } from '../core/input-error.js';
import type { Decision } from '../core/messages.js';
import { ruleName } from '../core/rules/registry.js';
import { pisched } from './generated/messages.js';

const { ErrorCode } = pisched.v1;

export const ERROR_CODES: Record<RefusalReason, pisched.v1.ErrorCode> = {
  malformed: ErrorCode.ERROR_CODE_MALFORMED,
  invalid_configure: ErrorCode.ERROR_CODE_INVALID_CONFIGURE,
  invalid_report: ErrorCode.ERROR_CODE_INVALID_REPORT,
  limit_exceeded: ErrorCode.ERROR_CODE_LIMIT_EXCEEDED,
};

/** No refusal of a message by its cell, but of the cell itself. */
export const CELL_UNAVAILABLE = ErrorCode.ERROR_CODE_CELL_UNAVAILABLE;

export const RULE_FAILED = ErrorCode.ERROR_CODE_RULE_FAILED;

export const REFUSAL_REASONS = Object.keys(ERROR_CODES) as RefusalReason[];

export function reasonForCode(code: pisched.v1.ErrorCode | undefined): RefusalReason {
  return REFUSAL_REASONS.find((reason) => ERROR_CODES[reason] === code) ?? 'malformed';
}

function classFromWire(message: pisched.v1.UserClass.$Properties): ClassOptions {
  return {
    name: message.name ?? '',
    cost: message.cost ?? undefined,
    meanSizeBits: message.meanSizeBits ?? undefined,
    probabilities: message.probabilities,
    // The core checks the text.
    gamma: message.gamma ?? (message.gammaFrom as Gamma | null) ?? undefined,
    guaranteedBps: message.guaranteedBps ?? undefined,
    maxBps: message.maxBps ?? undefined,
    delayBudgetSeconds: message.delayBudgetSeconds ?? undefined,
    fiveQi: message.fiveQi ?? undefined,
    slice: message.slice ?? undefined,
  };
}

export function optionsFromWire(message: pisched.v1.Configure.$Properties): CellOptions {
  const options: CellOptions = {
    rule: message.rule || undefined,
    rateTable: message.rateTable || undefined,
    bandwidthHz: message.bandwidthHz ?? undefined,
    ratesBps: message.ratesBps?.length ? message.ratesBps : undefined,
    classes: message.classes?.map(classFromWire),
    sharedMcs: message.sharedMcs,
    slices: message.slices as CellOptions['slices'],
  };
  for (const name of SETTING_NAMES) options[name] = message[name] ?? undefined;
  return options;
}

export function optionsToWire(options: CellOptions | CellConfig): pisched.v1.Configure.$Properties {
  return {
    ...options,
    rule: options.rule && ruleName(options.rule),
    ratesBps: options.ratesBps && [...options.ratesBps],
    slices: options.slices && [...options.slices],
    classes: options.classes?.map(({ gamma, probabilities, ...rest }) => ({
      ...rest,
      probabilities: probabilities && [...probabilities],
      ...(typeof gamma === 'string' ? { gammaFrom: gamma } : { gamma }),
    })),
  };
}

/** Decoded messages keep their zeros on a prototype, where spreading and comparing miss them. */
export function decisionFromWire(message: pisched.v1.Decision.$Properties): Decision {
  return {
    slot: message.slot ?? 0,
    grants: (message.grants ?? []).map(
      ({ user = 0, condition = 0, rateBps = 0, index = 0, band }) =>
        band == null
          ? { user, condition, rateBps, index }
          : { user, condition, rateBps, index, band },
    ),
  };
}
