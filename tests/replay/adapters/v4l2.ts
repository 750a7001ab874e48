import { isDeepStrictEqual } from 'node:util';
import * as api from '../../../src/lib/engines/v4l2/index.ts';
import type { Adapter, RecordedCase } from '../adapter.ts';

type IoctlStep = { op: string; fd?: number; args?: { on?: number }; expect: unknown };
type CommandStep = { command: string; stdout: string; stderr: string; status: number };
type Case = RecordedCase<{ device: api.DeviceName; open?: string[] }, IoctlStep | CommandStep>;

const PATHS: Record<string, string> = {
  'radio-rx': '/dev/radio0',
  'radio-tx': '/dev/radio1',
  'video-out': '/dev/video0',
};

const READ_BIT = 2 ** 31;

/** A recording leaves the fields out after a failure or a write-only ioctl, having checked that they are unchanged. */
function ioctl(v4l2: api.V4l2, fd: number, { op, args }: IoctlStep) {
  if (!op.startsWith('VIDIOC_') || !(op in api)) throw new Error(`unknown op "${op}"`);
  const request = api[op as keyof typeof api] as api.Request;
  const { errno, ...fields } = v4l2.ioctl(fd, request, args as never);
  delete fields.reason;
  const sent = api.decodeStruct(request, api.encodeStruct(request, args as never));
  const isLeftOut = (errno !== null || request < READ_BIT) && isDeepStrictEqual(fields, sent);
  return { errno: errno ?? 0, ...(!isLeftOut && fields) };
}

export const adapter: Adapter<Case> = {
  recognises: ({ setup, steps }) =>
    typeof setup.device === 'string' && ('open' in setup || steps.some((step) => 'command' in step)),

  *replay({ setup, steps }) {
    const v4l2 = new api.V4l2({ device: setup.device });
    const paths = (setup.open ?? []).map((node) =>
      node === 'subdev' ? v4l2.nodes()[0] : (PATHS[node] ?? node),
    );
    const handles = paths.map((path) => v4l2.open(path));

    for (const step of steps) {
      if ('command' in step) {
        const { command, ...expected } = step;
        const { exit, ...printed } = v4l2.ctl(command);
        yield { label: command, expected, actual: { ...printed, status: exit } };
        continue;
      }
      const { op, fd = 0, args, expect } = step;
      let actual: object = { errno: 0 };
      if (op === 'reopen') {
        actual = { errno: v4l2.close(handles[fd]).errno ?? 0 };
        handles[fd] = v4l2.open(paths[fd]);
      } else if (op === 'stream') {
        v4l2.stream(Boolean(args?.on));
      } else {
        actual = ioctl(v4l2, handles[fd], step);
      }
      yield { label: op, expected: expect, actual };
    }
  },
};
