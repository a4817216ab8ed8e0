/** A branch borrows the methods of its sequence, and differs in what they make: another branch, or a fold in place of a run. */
import { node, type Operator, Plan, PLAN } from '../engine/protocol';
import type { Makers } from '../operators/shared/makers';
import { fed, Fold } from '../operators/summary/summary';
import type { Branch } from './branch.generated';
import { type Chain, MAKE, RUN, THEN } from './chain';

/** `pulling` names the methods that set the pace of a run, where their nodes do not show it. */
export type BranchingMakers = Makers & { readonly pulling?: string[] };

function refuse(method: string, reason = 'pulls its input itself, but a branch is handed its items'): never {
  throw new TypeError(`${method}: a branch cannot do this, as it ${reason}; call it on the sequence instead`);
}

const handed = (plan: Plan): Plan => (plan.operator.open && plan.operator !== fed ? refuse(plan.name) : plan);

/** The makers of branches, by those of their sequence. */
const branchMakers = new Map<Makers, Makers>();

function makersOfBranches(seq: Chain<unknown>): Makers {
  const base: BranchingMakers = seq[MAKE];
  const branchesLike = (model: unknown): ((plan: Plan) => unknown) => {
    const prototype: Record<PropertyKey, unknown> = {
      [THEN]: seq[THEN],
      [RUN]: (name: string, collector: Operator, input: Plan, ...args: unknown[]) =>
        new Fold(new Plan(name, collector, handed(input), args)),
      get [MAKE]() {
        return make;
      },
    };
    for (let kind = model; (kind = Object.getPrototypeOf(kind)) !== Object.prototype;)
      for (const name of Object.getOwnPropertyNames(kind))
        if (name !== 'constructor') prototype[name] = (model as typeof prototype)[name];
    for (const name of base.pulling ?? ['preview']) prototype[name] = () => refuse(name);
    // A branch never knows its length beforehand.
    prototype.tryGetNonEnumeratedCount &&= function (this: Branch<unknown>) {
      return this.take(0).firstOrDefault();
    };
    return (plan) => Object.assign(Object.create(prototype), { [PLAN]: handed(plan) });
  };
  const make: Makers = {
    ...base,
    planOf: (method) => refuse(method, 'reads a second input'),
    feed: (plan) => refuse(plan.name),
    seq: branchesLike(base.seq(seq[PLAN])),
    ordered: branchesLike(base.ordered(seq[PLAN])),
  };
  branchMakers.set(base, make).set(make, make);
  return make;
}

/** A branch that is handed the items of `seq`, which may be a branch itself. */
export function branchOf(seq: Chain<unknown>, method: string): unknown {
  return (branchMakers.get(seq[MAKE]) ?? makersOfBranches(seq)).seq(node(method, fed, undefined));
}
