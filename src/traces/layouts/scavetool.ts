import { MAX_VECTOR_LINE_CHARACTERS } from '../limits.js';
import { splitCells } from '../table/cells.js';
import { forEachLine } from '../table/lines.js';
import type { Layout } from './layout.js';
import { Vectors } from './omnetpp-vectors.js';

const HEADER = /^(?=.{0,300}\bvectime\b)(?=.{0,300}\bvecvalue\b).*?([,;\t]).*/im;

/** All that a spreadsheet keeps of a cell. */
const SPREADSHEET_CHARACTERS = 32_767;

/** pandas writes a list as `[1.0, 2.0]`. */
const numbersOf = (cell: string): string[] => cell.split(/,?[\s[\]]+/).filter(Boolean);

/** The CSV records of OMNeT++'s scavetool: a row for each vector, with its samples in two cells. */
export const scavetool: Layout = {
  name: 'scavetool',
  recognises: ({ head }) => HEADER.test(head),
  async read({ head, chunks }, reading) {
    const [header, delimiter] =
      HEADER.exec(head) ?? reading.refuse('no columns vectime and vecvalue');
    const names = splitCells(header.toLowerCase(), delimiter) ?? [];
    const vectors = new Vectors(reading);
    const take = (line: string): void => {
      const cells = splitCells(line, delimiter) ?? [];
      const cell = (name: string): string => cells[names.indexOf(name)] ?? '';
      const sink =
        /\d/.test(cell('vectime')) && vectors.open(cell('run'), cell('module'), cell('name'));
      if (!sink) return;
      const lists = [cell('vectime'), cell('vecvalue')];
      const [times, values] = lists.map(numbersOf);
      // Trimming may have taken the blank that a cut cell ended in.
      const [timesCut, valuesCut] = lists.map(
        ({ length }) => Math.abs(length - SPREADSHEET_CHARACTERS + 0.5) < 1,
      );
      if (timesCut) times.pop();
      if (timesCut || valuesCut) {
        reading.tally('vectors that a spreadsheet cut short, perhaps within their last value');
      } else if (times.length !== values.length) {
        return reading.badRow(`the vector has ${times.length} times and ${values.length} values`);
      }
      for (let at = 0; at < Math.min(times.length, values.length); at++)
        sink(times[at], values[at]);
    };
    await forEachLine(chunks, reading, take, { maxCharacters: MAX_VECTOR_LINE_CHARACTERS });
    vectors.end();
  },
};
