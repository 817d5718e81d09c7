import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createBirpc } from 'birpc';
import { z } from 'zod';
import manifest from '../../package.json' with { type: 'json' };
import { attempt, inputError, type Outcome } from '../../src/errors.ts';
import type { Channel, HostCalls, PageEvents } from '../contract/index.ts';
import { SAMPLES } from '../contract/samples.ts';
import { ARGUMENTS } from './arguments.ts';
import { readChosenFiles } from './files.ts';
import type { Host } from './host.ts';
import { importInPool } from './reading.ts';
import { superviseSolve } from './supervise.ts';

/** One page's connection to the host. */
export interface Session {
  page: PageEvents;
  /** When the page has gone: ends its runs, and offers its unsaved work to the next. */
  end(): void;
  /** The planner is closing the page, and chose not to save. */
  abandonWork(): void;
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
export function openSession(
  { layout, pool, files, recovery, waitingPaths }: Host,
  channel: Channel,
): Session {
  const runs = new Map<number, AbortController>();
  const unsaved = new Set<string>();
  let abandoned = false;

  const handlers: Handlers = {
    takeWaitingFiles: () => files.read(waitingPaths.splice(0)),
    surroundings: async () => ({
      cores: pool.cores,
      projectsFolder: files.home.projects,
      recent: await files.recent(),
      unsaved: await recovery.list(),
    }),
    about: async () => ({
      version: manifest.version,
      nativeObstacle: await pool.run({ kind: 'native-obstacle' }).catch(() => 'it fails as it loads'),
      licences: await readFile(layout.licences, 'utf8'),
    }),
    readSample: async (id) => (await readChosenFiles([join(layout.samples, SAMPLES[id].file)]))[0],
    importFiles: (given, options) => importInPool(pool, given, options),
    exportPlan: (study, result, format) => pool.run({ kind: 'export', study, result, format }),
    largeCities: () => pool.run({ kind: 'cities' }),
    blankTemplate: (problem) => pool.run({ kind: 'template', problem }),
    writeWorkbook: (tables) => pool.run({ kind: 'workbook', tables }),
    readProject: async (handle) => (await files.read([files.pathOf(handle)]))[0],
    rememberProject: (handle) => files.remember(handle),
    nameProject: (name) => files.inProjectsFolder(name),
    saveProject: (file, bytes, replace) => files.save(file, bytes, replace),
    async keepUnsaved(id, ...copy) {
      if (abandoned) return;
      unsaved.add(id);
      await recovery.keep(id, ...copy);
    },
    readUnsaved: (id) => recovery.read(id),
    discardUnsaved: (id) => recovery.discard(id),
    async solve(runId, study, options, alone) {
      if (runs.has(runId)) throw inputError(`Run ${runId} is already under way.`);
      const stopper = new AbortController();
      runs.set(runId, stopper);
      try {
        return await superviseSolve(pool, study, options, {
          alone,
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
      eventNames: ['progress', 'filesWaiting', 'command', 'saveAndClose'],
    },
  );
  pool.warmUp();
  return {
    page,
    end() {
      for (const run of runs.values()) run.abort();
      for (const id of unsaved) recovery.live.delete(id);
      unsaved.clear();
    },
    abandonWork() {
      abandoned = true;
      for (const id of unsaved) {
        recovery.discardNow(id);
        // Again, after any write that is under way.
        recovery.discard(id).catch(() => undefined);
      }
    },
  };
}
