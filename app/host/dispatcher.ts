import { join } from 'node:path';
import { createBirpc } from 'birpc';
import { z } from 'zod';
import { attempt, inputError, type Outcome } from '../../src/errors.ts';
import type { Channel, HostCalls, PageEvents } from '../contract/index.ts';
import { SAMPLES } from '../contract/samples.ts';
import { ARGUMENTS } from './arguments.ts';
import { readChosenFiles } from './files.ts';
import type { Layout } from './layout.ts';
import type { SolverPool } from './solver-pool.ts';
import { superviseSolve } from './supervise.ts';

export interface Host {
  layout: Layout;
  pool: SolverPool;
  /** Paths that the user gave the program, which no page has taken yet. */
  waitingPaths: string[];
}

/** One page's connection to the host. */
export interface Session {
  page: PageEvents;
  /** Ends the page's runs, when it has gone. */
  stopAll(): void;
}

type Handlers = {
  [Call in keyof HostCalls]: (
    ...values: Parameters<HostCalls[Call]>
  ) => ReturnType<HostCalls[Call]> extends Promise<Outcome<infer Value>> ? Value | Promise<Value> : never;
};

const request = z.object({
  t: z.literal('q'),
  i: z.string().max(100),
  m: z.string().max(100),
  a: z.array(z.unknown()),
});

/** The one dispatcher, behind both transports. Every call is validated, and every failure returns as data. */
export function openSession({ layout, pool, waitingPaths }: Host, channel: Channel): Session {
  const runs = new Map<number, AbortController>();

  const handlers: Handlers = {
    takeWaitingFiles: () => readChosenFiles(waitingPaths.splice(0)),
    readSample: async (id) => (await readChosenFiles([join(layout.samples, SAMPLES[id].file)]))[0],
    importFiles: (files, options) => pool.run({ kind: 'import', files, options }),
    exportPlan: (study, result, format) => pool.run({ kind: 'export', study, result, format }),
    largeCities: () => pool.run({ kind: 'cities' }),
    blankTemplate: (problem) => pool.run({ kind: 'template', problem }),
    async solve(runId, study, options) {
      if (runs.has(runId)) throw inputError(`Run ${runId} is already under way.`);
      const stopper = new AbortController();
      runs.set(runId, stopper);
      try {
        return await superviseSolve(pool, study, options, {
          signal: stopper.signal,
          onProgress: (progress) => page.progress(runId, progress),
        });
      } finally {
        runs.delete(runId);
        pool.warmUp();
      }
    },
    stop(runId) {
      runs.get(runId)?.abort();
      return null;
    },
  };

  function dispatch(name: string, values: unknown[]): unknown {
    if (!Object.hasOwn(handlers, name)) throw inputError(`The host has no call named ${name}.`);
    const call = name as keyof HostCalls;
    const parsed = ARGUMENTS[call].safeParse(values);
    if (!parsed.success) throw inputError(`The call ${call} is malformed.`, [z.prettifyError(parsed.error)]);
    return (handlers[call] as (...checked: unknown[]) => unknown)(...parsed.data);
  }

  const page: PageEvents = createBirpc<PageEvents>(
    {},
    {
      post: (message) => channel.post(message),
      on: (receive) => channel.listen((message) => request.safeParse(message).success && receive(message)),
      resolver:
        (name) =>
        (...values) =>
          attempt(() => dispatch(name, values)),
      eventNames: ['progress', 'filesWaiting', 'command'],
    },
  );
  pool.warmUp();
  return { page, stopAll: () => runs.forEach((run) => run.abort()) };
}
