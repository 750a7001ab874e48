import type { Tone } from '../../engines/engine.ts';

const WORST_FIRST: readonly Tone[] = ['error', 'warning', 'good'];

export function worstTone(parts: readonly { tone: Tone }[]): Tone {
  return WORST_FIRST.find((worst) => parts.some(({ tone }) => tone === worst)) ?? 'neutral';
}
