import type { Random } from '../../core/random.js';
import { mean } from '../../core/statistics.js';

/** One user's channel. */
export interface Channel {
  /** Writes the next slot's condition on each band. False while the user is out of the cell. */
  next(conditions: Uint8Array): boolean;
}

/** A kind of channel, which every flow of a class has its own copy of. */
export interface ChannelModel {
  /** The long-run share of each condition. */
  probabilities: readonly number[];
  /** `turn` counts the users that the class has had. */
  open(random: Random, turn?: number): Channel;
}

/** One band's conditions, slot by slot. */
export interface Fading {
  next(): number;
}

class FadingBands implements Channel {
  constructor(private readonly fadings: readonly Fading[]) {}

  next(conditions: Uint8Array): boolean {
    const { fadings } = this;
    for (let band = 0; band < fadings.length; band++) conditions[band] = fadings[band].next();
    return true;
  }
}

/** A model whose bands fade independently of each other. */
export function independentBands(
  probabilities: readonly number[],
  bands: number,
  openBand: (random: Random) => Fading,
): ChannelModel {
  return {
    probabilities,
    open: (random) => new FadingBands(Array.from({ length: bands }, () => openBand(random))),
  };
}

/** A class's users take these models in turn. */
export function inTurn(models: readonly ChannelModel[]): ChannelModel {
  return {
    probabilities: models[0].probabilities.map((_, condition) =>
      mean(models.map(({ probabilities }) => probabilities[condition])),
    ),
    open: (random, turn = 0) => models[turn % models.length].open(random),
  };
}
