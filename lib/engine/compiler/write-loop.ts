/**
 * Writes the loop of the interpreter out for one path, so that each call in it has one target.
 *
 * The text is made of the fragments in this file and of numbers. Callbacks, stages and items reach the loop as values.
 * V8 takes checks out of a loop only if all code in it has run, so what is rare is done after a `break` where it can be.
 * For step n of the path, `sn` is the step, `fn` its callback, `gn` its stage, `rn` its run, and `xn` its output.
 */
import { ARRAY, COLLECTION, COMPUTED, type Cursor, FRACTIONS, OBJECTS, PRODUCER } from '../driver/cursor';
import { ADD, arrayAt, arrayValues, EXPAND, FILTER, FOLD, Fork, MAP, NONE, PAIR, STEP, YIELD, ZIP } from '../protocol';
import { generate } from './generate';
import { type PathStep, SKIPS, TAKES } from './path';

/**
 * Does what `interpret` does, for at most `count` items. `values` is what `valuesOf` gives for the path of this run.
 */
export type Loop = (cursor: Cursor, values: readonly unknown[], count: number) => unknown;

/** The code for a kind of cursor: the start of the `for` statement, what puts the next item in `x`, and what follows. */
function reading(kind: number, isMixed: boolean): [head: string, read: string, after: string] {
  const position = 'cursor.index=i;';
  const start = (integer: string): string =>
    `let i=cursor.index${integer},stop=i+count${integer};if(cursor.end<stop)stop=cursor.end${integer};`;
  if (kind === COMPUTED)
    return [`${start('')}if(source.length<stop)stop=source.length;for(;i<stop`, 'const x=source.at(i++);', position];
  // `| 0` tells the engine that it has an integer. Only a computed source can be too long for that.
  const indexed = `${start('|0')}let mixed=false;for(;i<stop&&i<source.length`;
  // A plain read is harmless for as long as it meets only integers. The loop tells when it has met more, and is then
  // written again with `at`, which is slower.
  const watch = kind === ARRAY ? "if(typeof x!=='number'||(x|0)!==x)mixed=true;" : '';
  const read = isMixed ? 'const x=source.at(i++);' : `const x=source[i++];${watch}`;
  if (kind < COMPUTED) return [indexed, read, `${position}cursor.isMixed=mixed;`];
  const counted = 'let i=0,stop=count,done=false;for(;i++<stop';
  if (kind === PRODUCER) return [counted, `const x=cursor.read();if(${isNone('x')})break;`, ''];
  const pull =
    kind === COLLECTION
      ? 'const result=source.next();'
      : 'let result;try{result=source.next();}catch(error){cursor.finish();throw error;}' +
        "if(typeof result!=='object'||result===null)cursor.refuse(result);";
  const ended = 'if(!done||i>1)cursor.index=1;if(done)cursor.exhaust();';
  return [counted, `${pull}if(result.done){done=true;break;}const x=result.value;`, ended];
}

const isNone = (variable: string): string => `typeof ${variable}==='symbol'&&${variable}===NONE`;

function write(kind: number, path: readonly PathStep[], isMixed: boolean): string {
  const { run } = path[0].step;
  const yields = path[path.length - 1].role === YIELD;
  let setUp = '';
  let writeBack = '';

  /**
   * The code for step `n` and all after it in its run, given the variable `item`. `skip` drops the item. `outer` is the
   * variable that a `PAIR` takes first, if the step before it is in this loop.
   */
  const from = (n: number, item: string, skip: string, outer = `s${n}.outer`): string => {
    const { step, role, callback, indexed, isUnseeded, counts } = path[n];
    const next = `x${n}`;
    const rest = (): string => (step.following === undefined ? '' : from(n + 1, next, skip, item));
    /** State is kept in a local, unless the loop is left for each item, or a branch's own driver uses it too. */
    const variable = (field: string, local: string, initial = field): string => {
      if (step.run !== run || yields) return field;
      setUp += `let ${local}=${initial};`;
      writeBack += `${field}=${local};`;
      return local;
    };
    const counter = indexed && variable(`s${n}.index`, `i${n}`);
    const value = callback ? `f${n}(${item}${counter ? `,${counter}++` : ''})` : item;
    const answer = step.stage ? `g${n}.step(${item},${value})` : value;

    if (step.stage instanceof Fork) {
      const branch = ({ branch }: PathStep, m: number): string =>
        m <= n || branch === undefined
          ? ''
          : `if(r${m}.done===false){b${m}:{${from(m, item, `break b${m}`)}}if(r${m}.interrupted===true)g${n}.settle(${branch});}`;
      return path.map(branch).join('');
    }
    switch (role) {
      case MAP:
        return `const ${next}=${value};${rest()}`;
      case FILTER:
        if (counts > 0) {
          const skipping = counts & SKIPS && variable(`g${n}.toSkip`, `k${n}`);
          const taking = counts & TAKES && variable(`g${n}.toTake`, `t${n}`);
          // `take` stops only once the loop is left, so a later step may have stopped before it.
          if (taking) writeBack += `if(${taking}===0)s${n}.stop();`;
          return (
            (skipping ? `if(${skipping}>0){${skipping}--;continue;}` : '') +
            `${taking ? `if(--${taking}===0)stop=0;` : ''}const ${next}=${item};${rest()}`
          );
        }
        return `if(!${answer})${skip};const ${next}=${item};${rest()}`;
      case PAIR:
        return `const ${next}=f${n}(${outer},${item});${rest()}`;
      case STEP:
        return step.following ? `const ${next}=${answer};if(${isNone(next)})${skip};${rest()}` : `${answer};`;
      case ZIP: {
        const reader = `c${n}`;
        const [isLeft, plainly] = [`${reader}.index<${reader}.source.length`, `${reader}.source[${reader}.index++]`];
        // The same read twice, so that each meets one kind of array.
        const other =
          [FRACTIONS, OBJECTS]
            .map((kind) => `${reader}.kind===${kind}&&${reader}.done===false&&${isLeft}?${plainly}:`)
            .join('') + `${reader}.read()`;
        return `const ${reader}=s${n}.secondInput??s${n}.second(),${next}=g${n}.step(${item},${other});if(${isNone(next)})${skip};${rest()}`;
      }
      case ADD: {
        const total = variable(`g${n}.total`, `t${n}`, `+g${n}.total`);
        if (skip !== 'continue') return `${total}+=${answer};`;
        setUp += `const plain=g${n}.addsNumbers===true;let odd=NONE;`;
        const count = variable(`g${n}.count`, `c${n}`);
        writeBack += `if(odd!==NONE)g${n}.total+=g${n}.step(odd,odd);`;
        return `if(typeof ${item}!=='number'||!plain){odd=${item};break;}${total}+=${item};${count}++;`;
      }
      case FOLD: {
        const total = variable(`g${n}.total`, `t${n}`);
        const call = `f${n}(${total},${item}${counter ? `,${counter}` : ''})`;
        return `const ${next}=${total}=${isUnseeded ? `${isNone(total)}?${item}:` : ''}${call};${counter ? `${counter}++;` : ''}${rest()}`;
      }
      case EXPAND: {
        const head = `const a${n}=${answer};if(a${n}===NONE)${skip};`;
        const emit = `${path[n + 1].role === PAIR ? `s${n + 1}.outer=${item};` : ''}s${n}.emit(a${n})`;
        if (yields) return `${head}${emit};`;
        // An array needs no closing, so it needs no cursor either, unless the loop is left in the middle of it.
        return (
          `${head}if(Array.isArray(a${n})&&a${n}[Symbol.iterator]===arrayValues&&a${n}.at===arrayAt){` +
          `for(let j=0;j<a${n}.length;){const ${next}=a${n}.at(j++);e${n}:{${from(n + 1, next, `break e${n}`, item)}}` +
          `if(r${n}.interrupted===true){${emit}.index=j;break;}}}else{${emit};}`
        );
      }
      default:
        return `out=${item};break;`;
    }
  };

  const body = from(0, 'x', 'continue');
  const [head, read, after] = reading(kind, isMixed);
  const check = path.some(({ mayInterrupt }) => mayInterrupt) ? '&&r0.interrupted===false' : '';
  // An error ends the run, so nothing needs to be written back then.
  const code = `let out=NONE;${setUp}${head}${check};){${read}${body}}${after}${writeBack}return out;`;
  // Only the values that it uses, as `for…of` takes them anew for each item.
  const values = [...new Set(code.match(/\b[sfgr]\d+\b/g))].map(
    (name) => `,${name}=values[${4 * Number(name.slice(1)) + 'sfgr'.indexOf(name[0])}]`,
  );
  return `function loop(cursor,values,count){const source=cursor.source${values.join('')};${code}}`;
}

export function compile(kind: number, path: readonly PathStep[], isMixed: boolean): Loop | undefined {
  return generate(write(kind, path, isMixed), { NONE, arrayValues, arrayAt });
}
