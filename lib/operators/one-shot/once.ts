import { alreadyEnumerated, claim, operator, PASS } from '../../engine/protocol';
import { passing } from '../effects/effects';

export const once = operator({
  role: PASS,
  reads: 'once',
  stage(_, { plan }) {
    if (!claim(plan)) throw alreadyEnumerated(plan.name);
    return passing;
  },
});
