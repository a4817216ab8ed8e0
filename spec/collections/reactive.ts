/** A proxy like Vue's: it runs the methods that it knows on the collection, notes them in `log`, and passes on the rest. */
export function reactive(collection, log = []) {
  const known = [
    'get',
    'has',
    'set',
    'add',
    'delete',
    'clear',
    'forEach',
    'keys',
    'values',
    'entries',
    Symbol.iterator,
  ];
  return new Proxy(collection, {
    get(target, key, proxy) {
      if (key === '__v_raw') return target;
      if (key === 'size') return (log.push(key), target.size);
      if (!known.includes(key) || !(key in target)) return Reflect.get(target, key, proxy);
      return (...args) => {
        log.push(key);
        const result = target[key](...args);
        return result === target ? proxy : result;
      };
    },
  });
}
