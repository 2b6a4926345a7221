import { Counter, Gauge, Registry } from 'prom-client';
import { type Family, labelled, typeOf } from './families.js';

export const METRICS_CONTENT_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

/** The few series of the daemon as a whole. They are counted elsewhere, in plain numbers. */
export async function daemonText<Source>(
  families: Family<Source>[],
  source: Source,
): Promise<string> {
  const registry = new Registry();
  let text = '';
  for (const [name, help, read] of families) {
    const samples = labelled(read(source), {});
    const labelNames = [...new Set(samples.flatMap(([labels]) => Object.keys(labels)))];
    const metric = new (typeOf(name) === 'counter' ? Counter : Gauge)({
      name,
      help,
      labelNames,
      registers: [registry],
    });
    // With no labels, prom-client would show a 0 that nobody counted.
    if (samples.length === 0) continue;
    for (const [labels, value] of samples) metric.inc(labels, value);
    text += `${await registry.getSingleMetricAsString(name)}\n`;
  }
  return text;
}
