// Builds the pool's face from the synchronous API itself, so that a new function needs no change here.
import * as api from '../index.js';
import { pooledGenerator } from './generator.js';
import { memberNames } from './members.js';
import type { PathStep } from './protocol.js';
import { runCall } from './run-call.js';
import type { Scheduler } from './scheduler.js';

type Path = readonly PathStep[];
type AnyFunction = (...args: unknown[]) => unknown;

export function mirrorApi(scheduler: Scheduler): object {
  function mirrorMembers(target: object, source: object, path: Path): object {
    for (const name of memberNames(source)) {
      const member = Reflect.get(source, name);
      if (member === api.Rational || member === api.SeminumError) continue;
      Reflect.set(target, name, mirror(member, [...path, { name }]));
    }
    return target;
  }

  function mirror(member: unknown, path: Path): unknown {
    if (typeof member === 'function')
      return mirrorMembers(mirrorFunction(member as AnyFunction, path), member, path);
    return isNamespace(member) ? mirrorMembers({}, member, path) : member;
  }

  function mirrorFunction(original: AnyFunction, path: Path): AnyFunction {
    if (original === api.lcg) return (...recipe) => pooledGenerator(scheduler, recipe);
    if (original === api.lcg.fromOutputs) return (...args) => runFromOutputs(scheduler, path, args);
    if (original === api.fft || original === api.ifft)
      return (...args) => runTransform(scheduler, path, args);
    if (!isRingFactory(path)) return (...args) => runCall(scheduler, path, args);
    // Every modulus has the same methods. The real one may be costly to read, so that is left to the worker.
    return (...args) =>
      mirrorMembers({}, original(2n) as object, [...path.slice(0, -1), { name: 'mod', args }]);
  }

  return mirrorMembers({}, api, []);
}

async function runFromOutputs(scheduler: Scheduler, path: Path, args: unknown[]): Promise<object | null> {
  const recipe = (await runCall(scheduler, path, args)) as unknown[] | null;
  return recipe && pooledGenerator(scheduler, recipe);
}

/** The worker fills a copy of `out`, so the caller's own arrays are filled from that. */
async function runTransform(scheduler: Scheduler, path: Path, args: unknown[]): Promise<api.ComplexList> {
  const { out } = Object(args[1]) as api.FftOptions;
  const result = (await runCall(scheduler, path, args)) as api.ComplexList;
  out?.re.set(result.re);
  out?.im.set(result.im);
  return out ?? result;
}

/** An object with a function somewhere in it. Anything else, such as `lcg.presets`, is data. */
function isNamespace(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return memberNames(value).some((name) => {
    const member = Reflect.get(value, name);
    return typeof member === 'function' || isNamespace(member);
  });
}

function isRingFactory(path: Path): boolean {
  const [ring, name] = path.slice(-2).map((step) => step.name);
  return name === 'mod' && (ring === 'poly' || ring === 'matrix');
}
