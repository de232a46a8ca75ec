/** The public names of an object: its own, and the methods and getters of its class. */
export function memberNames(value: object): string[] {
  const names = new Set(Object.keys(value));
  if (typeof value === 'function') return [...names];
  let prototype = Object.getPrototypeOf(value);
  while (prototype && prototype !== Object.prototype) {
    for (const name of Object.getOwnPropertyNames(prototype)) names.add(name);
    prototype = Object.getPrototypeOf(prototype);
  }
  names.delete('constructor');
  return [...names];
}
