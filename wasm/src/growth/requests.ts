import type { Part } from '../boundary/part.js';
import type { Request } from '../boundary/request.js';
import type { Rat } from '../types.js';

export function growthRequest(part: Part, caller: string, f: string, g: string): Request {
  return part.request(caller).text(f, 'f').text(g, 'g');
}

export function extendedRequest(part: Part, caller: string, a: Rat, b: Rat, k: Rat, p: Rat): Request {
  return part.request(caller).rat(a, 'a').rat(b, 'b').rat(k, 'k').rat(p, 'p');
}
