import { z } from 'zod';
import { DEFAULT_LIMITS } from '../core/config/limits.js';
import { type CellOptions, DEFAULT_CLASS } from '../core/config/options.js';
import { resolveConfig } from '../core/config/resolve-config.js';
import { InputError, quote } from '../core/input-error.js';
import { formatVersion, readDocument, text } from '../files/document.js';
import { TERM_KEYS, slicesSchema, termsOf } from '../files/promise-schema.js';
import { parseRnti, rntiText } from './ue.js';

/** What a cell is configured with, and the class of each UE that has one. */
export interface BridgePromises {
  options: Pick<CellOptions, 'classes' | 'slices'>;
  classOf: ReadonlyMap<number, string>;
}

const rnti = z
  .union([z.number(), z.string()])
  .refine((given) => !Number.isNaN(parseRnti(String(given))), 'expected an RNTI, like 0x4601')
  .transform((given) => parseRnti(String(given)));

const fileSchema = z.strictObject({
  version: formatVersion,
  slices: slicesSchema,
  classes: z
    .array(z.strictObject({ name: text, rntis: z.array(rnti).default([]), ...TERM_KEYS }))
    .min(1),
});

function toPromises({ classes, slices }: z.infer<typeof fileSchema>): BridgePromises {
  const options = {
    slices,
    classes: classes.map((each) => ({ name: each.name, ...termsOf(each) })),
  };
  resolveConfig(options, DEFAULT_LIMITS);
  const classOf = new Map<number, string>();
  classes.forEach(({ name, rntis }, at) => {
    const place = `classes[${at}].rntis`;
    if (rntis.length === 0 && name !== DEFAULT_CLASS)
      throw new InputError(`${place}: is missing. Only the class "default" takes all other UEs.`);
    for (const each of rntis) {
      const other = classOf.get(each);
      if (other) throw new InputError(`${place}: ${rntiText(each)} is already in ${quote(other)}`);
      classOf.set(each, name);
    }
  });
  return { options, classOf };
}

export async function readPromisesFile(path: string): Promise<BridgePromises> {
  const file = await readDocument(path, fileSchema);
  try {
    return toPromises(file);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
