import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    chart: { type: 'string' },
    rounds: { type: 'string' },
    cpu: { type: 'boolean', default: false },
    show: { type: 'boolean', default: false },
  },
});

if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a count');

/** What the command line asks for. */
export const settings = {
  sections: positionals,
  clock: values.cpu ? 'cpu' : 'wall',
  show: values.show,
  chart: values.chart,
  rounds: (usual) => Number(values.rounds ?? usual),
  /** `--only dot,Pug` keeps polyview's dot and Pug. `lodash` and `mojo` keep both the dialect and the original. */
  wants: ({ name }) => values.only?.split(',').includes(name.replace('polyview ', '')) ?? true,
};
