import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../core/input-error.js';
import { ensureWritableFolder } from '../files/writable-folder.js';
import { type Comparison, comparisonCsv } from './comparison.js';
import { comparisonPage } from './html.js';

/** Called before the runs, so that their results are not lost to a folder that cannot be written. */
export async function prepareFolder(folder: string): Promise<void> {
  try {
    await ensureWritableFolder(folder);
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${messageOf(error)}`);
  }
}

export async function writeComparison(
  folder: string,
  comparison: Comparison,
): Promise<{ csv: string; html: string }> {
  const [csv, html] = [join(folder, 'compare.csv'), join(folder, 'compare.html')];
  await writeFile(csv, comparisonCsv(comparison));
  await writeFile(html, await comparisonPage(comparison));
  return { csv, html };
}
