/**
 * `input`: the files or options are wrong. `infeasible`: no plan exists. `no-plan`: the run ended before it
 * found one. `internal`: a fault in Planbound.
 */
export type FailureKind = 'input' | 'infeasible' | 'no-plan' | 'internal';

/** An error as plain data, since prototypes do not survive a trip between processes. */
export interface Failure {
  kind: FailureKind;
  message: string;
  /** One line for each fault, where there are several. */
  details: string[];
  marks?: Marks;
}

/** The rows of a study that a failure is about. */
export interface Marks {
  sites: number[];
  clients: number[];
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure };

/** An error whose message is written for the planner. */
export class PlanboundError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly details: string[] = [],
    readonly marks?: Marks,
  ) {
    super(message);
  }
}

export function inputError(message: string, details: string[] = []): PlanboundError {
  return new PlanboundError('input', message, details);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof PlanboundError) {
    return {
      kind: error.kind,
      message: error.message,
      details: error.details,
      ...(error.marks && { marks: error.marks }),
    };
  }
  return { kind: 'internal', message: `Planbound met an internal fault: ${messageOf(error)}`, details: [] };
}

export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  const { kind, message, details, marks } = outcome.failure;
  throw new PlanboundError(kind, message, details, marks);
}
