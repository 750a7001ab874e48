import type { Errno } from './abi/ioctls.ts';

/** What a `v4l2-ctl` line printed, and how it ended. */
export interface CommandResult {
  stdout: string;
  stderr: string;
  /** 0, or 255 if an ioctl failed, or 1 if the line was refused. */
  exit: number;
}

/** The facts of a step, as data. */
export type V4l2Detail =
  | {
      kind: 'ioctl';
      /** Such as `VIDIOC_G_MODULATOR`. */
      name: string;
      fd: number;
      errno: Errno | null;
      /** The `index` that was asked for, if the struct has one. */
      index?: number;
    }
  | ({ kind: 'command'; line: string } & CommandResult);
