import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { PlanboundError, unwrap } from '../../src/errors.ts';
import type { Progress } from '../../src/run/result.ts';
import type { Answers, SolverMessage, SolverProcess, SpawnSolver, Task } from '../solver/messages.ts';

interface Member {
  process: SolverProcess;
  /** Set while it has a task. Null reports that the process ended. */
  receive?: (message: SolverMessage | null) => void;
}

export interface TaskControl {
  onProgress?: (progress: Progress) => void;
  /** Aborting kills the process, the only thing that a blocking solve cannot ignore. */
  signal?: AbortSignal;
}

/** Gives each task a process to itself, and keeps one ready for the next. */
export class SolverPool {
  private readonly members = new Set<Member>();
  private closed = false;

  constructor(
    private readonly spawn: SpawnSolver,
    private readonly entry: string,
    readonly cores = availableParallelism(),
  ) {}

  get hasSpareCore(): boolean {
    return [...this.members].filter((member) => member.receive).length < this.cores;
  }

  /** Starts a process ahead of need, unless one is idle. */
  warmUp(): void {
    if (!this.closed) this.idleMember();
  }

  async run<T extends Task>(task: T, { onProgress, signal }: TaskControl = {}): Promise<Answers[T['kind']]> {
    if (this.closed || signal?.aborted) throw ended();
    const member = this.idleMember();
    const abort = (): void => this.retire(member);
    signal?.addEventListener('abort', abort);
    const last = await new Promise<Extract<SolverMessage, { type: 'done' }> | null>((resolve) => {
      member.receive = (message) =>
        message?.type === 'progress' ? onProgress?.(message.progress) : resolve(message);
      member.process.send(serialize(task));
    });
    signal?.removeEventListener('abort', abort);
    member.receive = undefined;
    if (!last) throw ended();
    // After a fault, WebAssembly's memory can no longer be trusted.
    const faulty = !last.outcome.ok && last.outcome.failure.kind === 'internal';
    if (faulty || [...this.members].some((other) => other !== member && !other.receive)) this.retire(member);
    return unwrap(last.outcome) as Answers[T['kind']];
  }

  close(): void {
    this.closed = true;
    for (const member of this.members) this.retire(member);
  }

  private idleMember(): Member {
    for (const member of this.members) if (!member.receive) return member;
    const member: Member = {
      process: this.spawn(this.entry, {
        message: (message) => {
          if (member.receive) member.receive(deserialize(message) as SolverMessage);
          // Only a failure to start speaks out of turn.
          else this.retire(member);
        },
        exit: () => this.retire(member),
      }),
    };
    this.members.add(member);
    return member;
  }

  private retire(member: Member): void {
    if (!this.members.delete(member)) return;
    member.process.kill();
    member.receive?.(null);
  }
}

function ended(): PlanboundError {
  return new PlanboundError(
    'internal',
    'The solver process ended unexpectedly. It may have run out of memory.',
  );
}
