/**
 * Writes the loop of the short path out for one collector, so that its stage is inlined and mostly never allocated.
 * All callbacks share such a loop: reading the text of one would cost more than the whole run.
 */
import { itemAt } from '../../values/arrays';
import type { Callback } from '../../values/check';
import { kindWith, OBJECTS } from '../driver/cursor';
import { enterLevel } from '../driver/depth';
import { shared } from '../driver/shared-state';
import { type ShortLoop, ShortRun } from '../driver/short-path';
import { tuning } from '../driver/tuning';
import { ADD, FILTER, MAP, type Operator, PASS, STEP } from '../protocol';
import { generate, mayCompile } from './generate';

/** The role of each of the two callbacks, which is `PASS` where there is none. */
type Shape = [role: number, indexed: boolean, earlierRole: number];

/** The code of a step that calls `f`. It drops the item `x`, changes it, or gives the collector its value. */
function calling(f: string, role: number, index: string): string {
  const call = `${f}(x${index && `,${index}`})`;
  return role === PASS ? '' : role === FILTER ? `if(!${call})continue;` : `${role === MAP ? 'x' : 'value'}=${call};`;
}

function write(collector: Operator, ...[role, indexed, earlierRole]: Shape): string {
  const collect =
    collector.role === ADD ? 'stage.total+=stage.step(x,x);' : `stage.step(x,${role === STEP ? 'value' : 'x'});`;
  // The name is one that depth.ts counts. `run` serves only as the stage's context.
  return (
    'function shortOneLevelDown(plan,items,callback,earlier){const run=new ShortRun(plan);let stage;' +
    'try{enterLevel(plan,true);stage=stageOf(plan.args,run);' +
    'for(let i=0,passed=0,isObjects=false;run.interrupted===false&&i<items.length;i++){' +
    `let x=isObjects?items[i]:itemAt(items,i),value;if(i===0)isObjects=kindWith(x)===${OBJECTS};` +
    `${calling('earlier', earlierRole, 'i')}${calling('callback', role, indexed ? 'passed++' : '')}${collect}` +
    '}}finally{shared.depth--;}return stage.result();}'
  );
}

/** By a collector's `serial` and a number for the shape: how many runs there have been, and later their loop. */
export const notes: (ShortLoop | number | undefined)[][] = [];

export function shortLoopFor(
  collector: Operator,
  before: Operator,
  callback: Callback | undefined,
  earlier: Operator | undefined,
): ShortLoop | undefined {
  if (!mayCompile()) return undefined;
  const role = callback === undefined ? PASS : before.role;
  const indexed = before.indexed === true;
  const earlierRole = earlier === undefined ? PASS : earlier.role;
  // Both roles are at most `STEP`, which is 3.
  const place = role + (indexed ? 4 : 0) + 8 * earlierRole;
  const note = notes[collector.serial]?.[place];
  return typeof note === 'function' ? note : count(collector, place, note ?? 0, role, indexed, earlierRole);
}

function count(collector: Operator, place: number, runs: number, ...shape: Shape): ShortLoop | undefined {
  const noted = (notes[collector.serial] ??= []);
  noted[place] = runs + 1;
  // A short run costs about as much as eight items of a long one.
  if (8 * runs < tuning.hot) return undefined;
  const constants = { ShortRun, enterLevel, itemAt, kindWith, shared, stageOf: collector.stage };
  return (noted[place] = generate<ShortLoop>(write(collector, ...shape), constants));
}
