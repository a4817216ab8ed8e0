import { atMost } from '../../targets.mjs';

export const groups = {
  paths: {
    title: 'Shortest paths',
    position: 9.5,
    rows: { gridPaths: ['every node of a 500 by 500 grid, with tuple nodes', atMost(1.5, 'hand')] },
  },
};
