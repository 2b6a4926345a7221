import { labelled } from './families.js';
import { type Family, typeOf } from './family.js';
import { Counter, Gauge, Registry } from './prom-client.js';

export const METRICS_CONTENT_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

/** The few series of the daemon as a whole. They are counted elsewhere, in plain numbers. */
export async function daemonText<Source>(
  families: Family<Source>[],
  source: Source,
): Promise<string> {
  const registry = new Registry();
  for (const [name, help, read] of families) {
    const samples = labelled(read(source), {});
    const labelNames = [...new Set(samples.flatMap(([labels]) => Object.keys(labels)))];
    const metric = new (typeOf(name) === 'counter' ? Counter : Gauge)({
      name,
      help,
      labelNames,
      registers: [registry],
    });
    for (const [labels, value] of samples) metric.inc(labels, value);
  }
  return registry.metrics();
}
