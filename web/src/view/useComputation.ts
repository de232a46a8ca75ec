import { useEffect, useRef, useState } from 'preact/hooks';
import { createContext, type Input } from '../kit/context';
import { fullText } from '../kit/decimal';
import type { Answer, Mode, Result } from '../kit/page';
import { Problem, toProblem } from '../kit/problem';
import { brief, type Value } from '../kit/values';
import { type Progress, startWork, type Work } from '../kit/work';

export type PrintedAnswer = Answer & { value: string };
export type PrintedResult = Omit<Result, 'answers'> & { answers: PrintedAnswer[] };

export interface Computation {
  status: 'working' | 'done' | 'failed' | 'cancelled';
  /** The latest result. It outlives its input, so that the page does not jump at every key. */
  result?: PrintedResult;
  /** Whether `result` belongs to the present input. */
  current: boolean;
  problem?: Problem;
  /** Present once the work has gone on long enough to be worth a progress bar. */
  progress?: Progress;
  cancel(): void;
  restart(): void;
}

interface State extends Pick<Computation, 'status' | 'result' | 'problem' | 'progress'> {
  input?: Input;
  resultInput?: Input;
}

/** The least time between two starts, however fast a person types or drags. */
const startIntervalMs = 80;
/** Stopping a call costs a new worker, so outdated work gets a moment to end by itself. */
const graceMs = 100;
const progressDelayMs = 400;

function checkChoices(mode: Mode, { values }: Input): void {
  for (const [name, { choices }] of Object.entries(mode.fields)) {
    if (choices && !choices.some(({ value }) => value === values[name])) {
      throw new Problem(
        `The link asks for “${brief(values[name] ?? '')}”, which is not one of the choices.`,
        name,
      );
    }
  }
}

function fractionTex(value: Value): string | undefined {
  if (typeof value !== 'object' || value.denominator === 1n || brief(value, 60).match(/…|about/)) {
    return undefined;
  }
  return String(value).replace(/(\d+)\/(\d+)/, '\\frac{$1}{$2}');
}

async function print(result: Result, work: Work): Promise<PrintedResult> {
  const answers = result.answers.map(async (answer) => ({
    ...answer,
    tex: answer.tex || fractionTex(answer.value),
    value: await fullText(answer.value, work),
  }));
  return { ...result, answers: await Promise.all(answers) };
}

/** Computes whenever `input` is a new object, and cancels the work on the one before. */
export function useComputation(mode: Mode, input: Input): Computation {
  const [state, setState] = useState<State>({ status: 'working' });
  const [attempt, setAttempt] = useState(0);
  const controller = useRef(new AbortController());
  const lastStart = useRef(Number.NEGATIVE_INFINITY);

  useEffect(() => {
    const own = new AbortController();
    controller.current = own;
    let outdated = false;
    const update = (changes: Partial<State>) => {
      if (!outdated && !own.signal.aborted) {
        setState((old) => ({ ...old, input, ...changes }));
      }
    };
    let latestProgress: Progress = {};
    let settled = false;

    async function run(): Promise<void> {
      lastStart.current = performance.now();
      // An early result that is replaced at once would only flicker.
      const isSlow = new Promise((resolve) => setTimeout(resolve, progressDelayMs / 2));
      try {
        checkChoices(mode, input);
        const work = await startWork(own.signal, (progress) => {
          latestProgress = progress;
        });
        const show = (early: Result) =>
          Promise.all([print(early, work), isSlow]).then(
            ([result]) => settled || update({ result, resultInput: input, problem: undefined }),
            () => undefined,
          );
        const result = await print(await mode.compute(createContext(work, input, show)), work);
        update({ status: 'done', result, resultInput: input, problem: undefined, progress: undefined });
      } catch (error) {
        update({
          status: 'failed',
          problem: toProblem(error, Object.keys(mode.fields)),
          progress: undefined,
        });
        // Calls made side by side with the one that failed may still be running.
        own.abort();
      }
      settled = true;
      clearInterval(ticker);
    }

    update({ status: 'working', progress: undefined });
    const starter = setTimeout(run, Math.max(0, lastStart.current + startIntervalMs - performance.now()));
    const ticker = setInterval(
      () => update({ progress: latestProgress, problem: undefined }),
      progressDelayMs,
    );
    own.signal.addEventListener('abort', () => clearInterval(ticker));
    return () => {
      outdated = true;
      clearTimeout(starter);
      setTimeout(() => own.abort(), graceMs);
    };
  }, [mode, input, attempt]);

  return {
    ...state,
    status: state.input === input ? state.status : 'working',
    current: state.resultInput === input,
    cancel() {
      controller.current.abort();
      setState((old) => ({ ...old, status: 'cancelled', progress: undefined }));
    },
    restart: () => setAttempt(attempt + 1),
  };
}

/** Whether the result on show must be marked as not answering the input. A quick recomputation is not marked. */
export function isStale({ current, status, progress, problem }: Computation): boolean {
  return !current && (status !== 'working' || progress !== undefined || problem !== undefined);
}
