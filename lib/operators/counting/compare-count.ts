import { never, type Plan } from '../../engine/protocol';
import { sideBySide } from '../shared/side-by-side';

export const compareCount = sideBySide<[other: Plan]>(() => [never, (order) => order]);
