export type Labels = Record<string, string | number>;

/** A lone value, or one for each set of labels. */
export type Samples = number | [Labels, number][];

/** Name, help text, and how to read it. A name that ends in `_total` is a counter. */
export type Family<Source, Value = Samples> = [string, string, (source: Source) => Value];

export const typeOf = (name: string): string => (name.endsWith('_total') ? 'counter' : 'gauge');
