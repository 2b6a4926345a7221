import { InputError, quote } from '../../core/input-error.js';
import { type Scenario, bestMu, hasDownloads, needsBacklogs } from './scenario.js';

/** Refuses what only shows once a scenario's parts are put together and its load is set. */
export function checkScenario(scenario: Scenario): Scenario {
  const tellsBacklogs = scenario.classes.some(needsBacklogs);
  for (const userClass of scenario.classes.filter(hasDownloads)) {
    const place = `${scenario.name}: class ${quote(userClass.name)}`;
    const mu = bestMu(scenario, userClass);
    if (!(mu > 0)) throw new InputError(`${place} never has a rate above 0, so no flow could end`);
    if (userClass.loss === 1) throw new InputError(`${place} has loss 1, so no flow could end`);
    if (userClass.arrivalProbability > 1) {
      throw new InputError(
        `${place} would need ${userClass.arrivalProbability.toPrecision(3)} arrivals a slot, ` +
          'but at most 1 is possible: lower the load or the arrival rate',
      );
    }
    if (userClass.sizes === 'coin' && tellsBacklogs) {
      throw new InputError(
        `${place} has coin sizes, but beside attached users, calls or a window every backlog must be known: ` +
          'use drained sizes such as exponential',
      );
    }
    if (userClass.sizes === 'coin' && mu > 1) {
      throw new InputError(
        `${place} has mu ${mu.toPrecision(3)} in its best condition, which is no probability: ` +
          'raise its mean size, or use drained sizes such as exponential',
      );
    }
  }
  return scenario;
}
