import * as api from '../../src/lib/engines/v4l2/index.ts';

/** A device with one node open, and the steps that it has made. */
export function openDevice(device: api.V4l2Options['device'], path?: string) {
  const v4l2 = new api.V4l2({ device });
  const fd = v4l2.open(path ?? v4l2.nodes()[0]);
  const steps: api.Step<api.V4l2Detail>[] = [];
  v4l2.observe((step) => steps.push(step));
  const call = <Which extends api.Request>(request: Which, struct?: api.Given<api.StructOf[Which]>) =>
    v4l2.ioctl(fd, request, struct);

  /** Counts `index` up until the first failure. */
  function list<Which extends api.Request>(request: Which, struct: api.Given<api.StructOf[Which]> = {}) {
    const entries = [];
    for (let index = 0; ; index++) {
      const entry = call(request, { ...struct, index });
      if (entry.errno) return { entries, errno: entry.errno };
      entries.push(entry);
    }
  }
  return { v4l2, fd, steps, call, list, last: () => steps.at(-1)! };
}

export const fps = (rate: number) => ({ numerator: 1, denominator: rate });
