import { formatNumber } from '../text.ts';
import type { RunSummary, Verdict } from './result.ts';

/** Two significant digits, rounded up, so that "at most" stays true. */
export function formatGap(gap: number): string {
  if (gap === 0) return '0%';
  const percent = gap * 100;
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(percent)) - 1));
  return `${formatNumber(Math.ceil(percent / step - 1e-9) * step)}%`;
}

export function describeGap({ status, gap }: Verdict): string {
  if (status === 'optimal') return 'Proven to be the best possible plan';
  if (gap === null) return 'No bound yet on how much a better plan could save';
  return `At most ${formatGap(gap)} above the best possible plan`;
}

export function shortGap({ status, gap }: Verdict): string {
  return status === 'optimal' ? 'optimal' : gap === null ? 'no bound' : `≤ ${formatGap(gap)}`;
}

export function describeGuarantee({ guarantee, guaranteeWithheld }: RunSummary): string {
  if (!guarantee) return guaranteeWithheld ? `None for this run. ${guaranteeWithheld}` : 'None in advance.';
  const ratio = formatNumber(Math.ceil(guarantee.ratio * 1000 - 1e-9) / 1000);
  const against = guarantee.against === 'optimum' ? 'the optimum' : `the ${guarantee.against} bound`;
  return `At most ${ratio} × ${against}${guarantee.expected ? ', on average over seeds' : ''}.`;
}

export function describeEnding({ ending }: RunSummary): string | null {
  if (ending === 'time-limit') return 'The time limit ended the run. More time may narrow the gap.';
  if (ending === 'stopped') return 'Stopped early. This is the best plan found until then.';
  if (ending === 'failed') return 'The solver failed. This is the best plan that it found before.';
  return null;
}
