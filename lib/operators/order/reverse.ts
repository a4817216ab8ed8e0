import { Computed, sameLength } from '../../engine/protocol';
import { buffering } from '../shared/buffering';

export const reverse = buffering((items) => new Computed(items.length, () => items.pop()), sameLength);
