import { messageOf, PlanboundError, toFailure, type Failure } from '../../src/errors.ts';

/** Running out of memory has many names. Inside WebAssembly it is an abort, a trap or a C++ exception. */
export function explainFault(error: unknown): Failure {
  if (error instanceof PlanboundError) return toFailure(error);
  const text = messageOf(error);
  const cure = 'Try a smaller study, or the algorithm auto.';
  if (/out of memory|allocation failed|bad_alloc|enlarge memory/i.test(text))
    return { kind: 'internal', message: `The solver ran out of memory. ${cure}`, details: [] };
  if (
    !/Aborted\(|WebAssembly|RuntimeError|CppException/.test(
      `${String(error)} ${(error as object | null)?.constructor.name}`,
    )
  )
    return toFailure(error);
  return {
    kind: 'internal',
    message: `HiGHS failed, most likely for lack of memory. ${cure}`,
    details: [text],
  };
}
