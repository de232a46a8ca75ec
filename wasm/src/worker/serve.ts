// The worker's side: runs one request at a time and keeps nothing between them.
import { MissingPart, provide } from '../boundary/code.js';
import { watchStopFlag } from '../boundary/heartbeat.js';
import * as api from '../index.js';
import { runOnGenerator, withoutGenerator } from './generator-host.js';
import { isRecord, pack, unpack } from './packing.js';
import { type FromWorker, type PathStep, pathName, type Request, type ToWorker } from './protocol.js';
import { argumentsBeforeProgress } from './splits/index.js';
import type { TaskContext } from './tasks/context.js';
import { tasks } from './tasks/index.js';

type Post = (message: FromWorker, transfer: ArrayBuffer[]) => void;

/** Announces that the worker is ready, and returns its message handler. */
export function serve(post: Post): (message: ToWorker) => void {
  let waiting: Parameters<typeof attempt>[0] | undefined;
  function send(kind: 'progress' | 'result' | 'error', content: unknown): void {
    const { value, transfer } = pack(content);
    post({ kind, value }, transfer);
  }
  function attempt(message: Extract<ToWorker, { kind: 'request' }>): void {
    const context: TaskContext = message.wantsProgress ? { report: (value) => send('progress', value) } : {};
    waiting = undefined;
    try {
      send('result', execute(unpack(message.request) as Request, context));
    } catch (error) {
      // A call changes nothing that it is given, so it can begin again once the code has come.
      waiting = error instanceof MissingPart ? message : undefined;
      if (error instanceof MissingPart) post({ kind: 'needs', part: error.part }, []);
      else send('error', error);
    }
  }
  post({ kind: 'ready' }, []);
  return (message) => {
    if (message.kind === 'request') return attempt(message);
    if (message.stopFlag) watchStopFlag(message.stopFlag);
    provide(message.code);
    if (waiting) attempt(waiting);
  };
}

function execute(request: Request, context: TaskContext): unknown {
  switch (request.kind) {
    case 'call':
      return withoutGenerator(withProgress(request.path, context).reduce(follow, api));
    case 'generator':
      return runOnGenerator(request.recipe, (generator) => follow(generator, request.member));
    case 'task':
      return follow(tasks, { name: request.name, args: [context, ...request.args] });
  }
}

function follow(owner: unknown, { name, args }: PathStep): unknown {
  const member = Reflect.get(owner as object, name);
  return args ? Reflect.apply(member, owner, args) : member;
}

function withProgress(path: readonly PathStep[], { report }: TaskContext): readonly PathStep[] {
  const position = argumentsBeforeProgress[pathName(path)];
  if (!report || position === undefined) return path;
  const { name, args: given = [] } = path[path.length - 1];
  const args = [...given];
  const options = args[position] ?? {};
  // Options of the wrong type are left for the function to refuse.
  if (isRecord(options)) args[position] = { ...options, onProgress: report };
  return [...path.slice(0, -1), { name, args }];
}
