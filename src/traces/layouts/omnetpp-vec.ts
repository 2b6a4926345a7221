import { quote } from '../../core/input-error.js';
import { forEachLine } from '../table/lines.js';
import type { Layout } from './layout.js';
import { Vectors, type VectorSink } from './omnetpp-vectors.js';

const DECLARATION = /^vector\s+(\d+)\s+("[^"]*"|\S+)\s+("[^"]*"|\S+)(?:\s+([ETV]+))?/;

const unquoted = (word: string): string => word.replace(/^"(.*)"$/, '$1');

/** The vector files of OMNeT++, and so of Simu5G and SimuLTE. Scalar files are refused here. */
export const omnetppVec: Layout = {
  name: 'omnetpp-vec',
  recognises: ({ head }) => /^version \d\s+run \S|^vector \d+\s+\S+\s+\S+\s+E?TV\s*$/im.test(head),
  async read({ chunks }, reading) {
    const vectors = new Vectors(reading);
    const wanted = new Map<string, { columns: string; sink: VectorSink }>();
    let run = '';
    await forEachLine(chunks, reading, (line, ended) => {
      const id = /^\d+(?=\s)/.exec(line)?.[0];
      if (id === undefined) {
        if (line.startsWith('run ')) run = line;
        const [, declared, module, name, columns = 'TV'] = DECLARATION.exec(line) ?? [];
        if (!declared) return;
        const sink = vectors.open(run, unquoted(module), unquoted(name));
        if (sink) wanted.set(declared, { columns, sink });
        else wanted.delete(declared);
        return;
      }
      const vector = wanted.get(id);
      if (!vector) return;
      const { columns, sink } = vector;
      const cells = line.trim().split(/\s+/).slice(1);
      if (cells.length === columns.length)
        sink(cells[columns.indexOf('T')], cells[columns.indexOf('V')]);
      else if (ended) reading.badRow(`${quote(line)} lacks the columns ${columns} of its vector`);
      else reading.skipCutOffLine();
    });
    vectors.end();
  },
};
