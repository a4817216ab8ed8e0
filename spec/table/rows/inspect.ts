import { none, terminal } from '../row';

export const rows = [
  terminal('toString', none, () => true, { inert: true, then: (text) => text.startsWith('Seq.') }),
  terminal('explain', none, () => true, { inert: true, then: (text) => text.includes(': source; ') }),
  terminal(
    'preview',
    (t) => [t.k],
    (xs, t) => `[${[...xs.slice(0, t.k).map(String), ...(xs.length > t.k ? ['…'] : [])].join(', ')}]`,
    {
      inert: true,
      catches: true,
      bad: () => [[-1], [0.5]],
    },
  ),
];
