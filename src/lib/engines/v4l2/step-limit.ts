import type { Step } from '../engine.ts';
import type { V4l2Detail } from './detail.ts';

/** Explains a run that reached the step limit, if its latest steps are a listing loop that cannot end. */
export function adviceAtStepLimit(latestSteps: Step[]): string | undefined {
  const calls = latestSteps.flatMap((step) => {
    const detail = step.detail as V4l2Detail | undefined;
    return detail?.kind === 'ioctl' && detail.index !== undefined && !detail.name.includes('_S_')
      ? [detail]
      : [];
  });
  const last = calls.at(-1);
  if (!last || calls.length < 3) return undefined;
  if (calls.some(({ name, errno }) => name !== last.name || errno !== last.errno)) return undefined;

  if (last.errno === 'EINVAL')
    return `${last.name} has ended its list with EINVAL, but the loop goes on. Stop when errno is set.`;
  const never = `This loop never meets the EINVAL that ends a list: ${last.name}`;
  if (last.errno) return `${never} gives ${last.errno} every time. Stop at any errno.`;
  if (calls.some(({ index }) => index !== last.index)) return undefined;
  return `${never} is asked for index ${last.index} every time. Count the index up, and pass it in the struct.`;
}
