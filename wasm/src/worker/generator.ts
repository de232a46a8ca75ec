import { LcgGenerator } from '../lcg/generator.js';
import { separateOptions, untilAborted } from './call-options.js';
import type { GeneratorReply } from './generator-host.js';
import { memberNames } from './members.js';
import { snapshot } from './packing.js';
import type { PathStep } from './protocol.js';
import type { Scheduler } from './scheduler.js';
import type { CallOptions } from './types.js';

/** `pool.lcg(...)`. Its calls run in the order they were made; one that fails leaves the state as it was. */
export function pooledGenerator(scheduler: Scheduler, given: readonly unknown[]): object {
  let recipe = snapshot(given);
  let previous: Promise<unknown> = Promise.resolve();

  function enqueue(member: PathStep, options: CallOptions): Promise<unknown> {
    const outcome = previous.then(async () => {
      const request = { kind: 'generator', recipe, member } as const;
      const reply = (await scheduler.submit(`lcg.${member.name}`, request, options)) as GeneratorReply;
      recipe = reply.recipe;
      return 'value' in reply ? reply.value : generator;
    });
    previous = outcome.catch(() => {});
    return untilAborted(outcome, options.signal);
  }

  async function callMethod(name: string, values: unknown[]): Promise<unknown> {
    const [args, options] = separateOptions(`lcg.${name}`, values);
    const result = await enqueue({ name, args: snapshot(args) }, options);
    if (name !== 'fill') return result;
    const target = args[0] as Uint32Array;
    target.set(result as Uint32Array);
    return target;
  }

  const generator = {
    async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
      for (;;) yield await callMethod('next', []);
    },
  };
  const sample = new LcgGenerator({
    multiplier: 0n,
    increment: 0n,
    modulus: 1n,
    state: 0n,
    shift: 0,
    bits: 1,
  });
  for (const name of memberNames(sample)) {
    const isMethod = typeof Reflect.get(sample, name) === 'function';
    const method = (...values: unknown[]) => callMethod(name, values);
    Object.defineProperty(
      generator,
      name,
      isMethod ? { value: method } : { get: () => enqueue({ name }, {}) },
    );
  }
  return generator;
}
