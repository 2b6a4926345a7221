import { inspect } from 'node:util';
import type { Candidate } from '../core/rules/rule.js';

type PublicCandidate = Omit<Candidate, 'seat' | 'weight' | 'gainBps'>;

/** A misspelled field would be undefined, make the index NaN, and so idle the cell without a word. */
const NO_OTHER_FIELDS = new Proxy(
  {},
  {
    get(plain, name, view: PublicView): unknown {
      if (typeof name === 'symbol' || name in plain || name === 'toJSON')
        return Reflect.get(plain, name, view);
      throw new Error(`a user has no field "${name}", only ${Object.keys(view).join(', ')}`);
    },
  },
);

/** What a plugin sees of a user. It can neither change the cell nor come to rely on its insides. */
// prettier-ignore
export class PublicView implements PublicCandidate {
  readonly #shown: Candidate;

  constructor(shown: Candidate) {
    this.#shown = shown;
    // Spreading copies only an object's own fields.
    for (const [name, getter] of GETTERS) Object.defineProperty(this, name, { ...getter, enumerable: true });
  }

  get user(): number { return this.#shown.user; }
  get classIndex(): number { return this.#shown.classIndex; }
  get cost(): number { return this.#shown.cost; }
  get condition(): number { return this.#shown.condition; }
  get rateBps(): number { return this.#shown.rateBps; }
  get slotBits(): number { return this.#shown.slotBits; }
  get mu(): number { return this.#shown.mu; }
  get gain(): number { return this.#shown.gain; }
  get meanMu(): number { return this.#shown.meanMu; }
  get bestMu(): number { return this.#shown.bestMu; }
  get probability(): number { return this.#shown.probability; }
  get percentile(): number { return this.#shown.percentile; }
  get bitsLeft(): number { return this.#shown.bitsLeft; }
  get typicalSizeBits(): number { return this.#shown.typicalSizeBits; }
  get averageRateBps(): number { return this.#shown.averageRateBps; }
  get waitSlots(): number { return this.#shown.waitSlots; }

  [inspect.custom](): object {
    return { ...this };
  }
}

const GETTERS = Object.entries(Object.getOwnPropertyDescriptors(PublicView.prototype)).filter(
  ([, descriptor]) => 'get' in descriptor,
);

Object.setPrototypeOf(PublicView.prototype, NO_OTHER_FIELDS);
