import { counted, hex, listed } from '../../text/phrases.ts';
import { asBoolean, asFields, asInteger, asOneOf, asString, UsageError } from '../arguments.ts';
import { ADVICE_AT_STEP_LIMIT, Engine, Narrator, type Step } from '../engine.ts';
import { copied, detached, fromBytes, toBytes } from './abi/bytes.ts';
import { asArgument, asBytes, asIoctl, asU32 } from './abi/checks.ts';
import {
  type Given,
  IOCTLS_BY_NUMBER,
  type Request,
  sizeIn,
  type CallResult,
  type StructOf,
} from './abi/ioctls.ts';
import { viewOfCall } from './call-view.ts';
import type { Handle } from './core/device.ts';
import { badDescriptor, Kernel, resultOf } from './core/kernel.ts';
import { answered, departs, refused, type Verdict } from './core/verdict.ts';
import { LONGEST_LINE, Terminal } from './ctl/terminal.ts';
import type { CommandResult, V4l2Detail } from './detail.ts';
import { type DeviceName, newDevice } from './devices/choose.ts';
import type { DeviceDefinition } from './devices/documented/definition.ts';
import { RULES, type V4l2Narrator } from './rules.ts';
import type { HandleView, V4l2Snapshot } from './snapshot.ts';
import { adviceAtStepLimit } from './step-limit.ts';
import { hertzPerUnit } from './units.ts';

/** What to set up. */
export interface V4l2Options {
  /** A built-in device, or one of your own. Default: `'vivid'`. */
  device?: DeviceName | DeviceDefinition;
}

const HANDLES_SHOWN = 4;

const asFd = (fd: unknown): number => asInteger('fd', fd, -1, 2 ** 31 - 1);

/**
 * One V4L2 device on Linux 6.12, and a program that talks to it.
 *
 * @example
 * const v4l2 = new V4l2();
 * const fd = v4l2.open('/dev/radio1');
 * const { name, txsubchans } = v4l2.ioctl(fd, VIDIOC_G_MODULATOR, { index: 0 });
 * v4l2.ctl('v4l2-ctl -d /dev/radio1 --set-freq 101.5');
 */
export class V4l2 extends Engine<V4l2Snapshot, V4l2Detail> {
  readonly #kernel: Kernel;
  readonly #terminal: Terminal;

  /** A device whose driver has just been loaded. */
  constructor(options: V4l2Options = {}) {
    const narrator: V4l2Narrator = new Narrator(RULES);
    super(narrator);
    const { device = 'vivid' } = asFields('options', options, ['device']);
    this.#kernel = new Kernel(newDevice(device), narrator);
    this.#terminal = new Terminal(this.#kernel);
  }

  /** The paths of the device's nodes. */
  nodes(): string[] {
    return this.#kernel.device.nodes.map(({ path }) => path);
  }

  /** Opens one of the device's nodes for reading and writing, and returns the handle (`open`). */
  open(path: string): number {
    const paths = this.nodes();
    const handle = this.#kernel.open(this.#kernel.device.nodes[paths.indexOf(asOneOf('path', path, paths))]);
    this.#kernel.tell(opened(handle));
    return handle.fd;
  }

  /** Closes a handle (`close`). Its TRY state goes with it, and the device's state stays. */
  close(fd: number): CallResult {
    const verdict = this.#kernel.handles.delete(asFd(fd))
      ? answered('CORE-7', () => `Handle ${fd} is gone. The device keeps its state.`)
      : badDescriptor(fd);
    this.#kernel.tell(verdict, 'close');
    return resultOf(verdict);
  }

  /**
   * Makes an ioctl. Fields that are left out are zero. The result is `errno` and the struct as the program
   * holds it afterwards, so after a failure or a write-only ioctl the fields are just as they were sent.
   */
  ioctl<Which extends Request>(
    fd: number,
    request: Which,
    struct?: Given<StructOf[Which]>,
  ): CallResult & StructOf[Which];
  /** Makes an ioctl by its number, on raw bytes. The result is `errno` and the bytes afterwards. */
  ioctl(fd: number, request: number, bytes: readonly number[] | Uint8Array): CallResult & { bytes: number[] };
  ioctl(fd: number, request: number, argument?: unknown): CallResult {
    asFd(fd);
    if (Array.isArray(argument) || ArrayBuffer.isView(argument))
      return this.#rawIoctl(fd, asU32('request', request), argument);
    const ioctl = asIoctl(request);
    const given = asArgument(ioctl, argument);
    const { verdict, written } = this.#kernel.ioctl(fd, ioctl, given);
    const struct = detached(ioctl.layout, { ...(written ?? given) });
    return verdict.errno
      ? { errno: verdict.errno, reason: verdict.why(), ...struct }
      : { errno: null, ...struct };
  }

  /** Runs one line of `v4l2-ctl` 1.22.1. The command's own name may be left off. */
  ctl(line: string): CommandResult {
    return this.#terminal.run(asString('line', line, LONGEST_LINE));
  }

  /** Starts or stops a sensor, as a capture driver would (`s_stream`). */
  stream(on: boolean): void {
    const { device } = this.#kernel;
    if (!device.stream)
      throw new UsageError(
        `${device.name} cannot stream here. The ov5640, the ideal-sensor and your own sensors can.`,
      );
    device.stream(asBoolean('on', on));
    this.#kernel.tell(
      answered(
        'streaming',
        () =>
          `A capture driver ${on ? 'starts the sensor, so its pad is in use' : 'stops the sensor, so its pad is free'}.`,
      ),
    );
  }

  /** Feeds the modulators from a source of 1, 2 or 3 audio channels. They start with 2. */
  connectAudio(channels: number): void {
    const { device } = this.#kernel;
    if (!device.connectAudio)
      throw new UsageError(`${device.name} routes no audio. The tv-modulator and the fm-transmitter do.`);
    this.#kernel.tell(device.connectAudio(asInteger('channels', channels, 1, 3)));
  }

  /** The step that opens a timeline: it says what has been set up. */
  introduce(): Step<V4l2Detail> {
    const { summary, nodes, evidence } = this.#kernel.device;
    const has = listed(nodes.map(({ label, path }) => `a ${label} at ${path}`));
    return this.#kernel.narrator.complete({
      rule: 'devices',
      evidence,
      text: `The device is ${summary}. It has ${has}.`,
    });
  }

  /** A copy of the device's state, the open handles, the latest ioctl and the terminal. */
  snapshot(): V4l2Snapshot {
    const { device, handles, nextFd, lastCall } = this.#kernel;
    const view = device.view();
    const dials = [...view.modulators, view.tuner].filter((dial) => dial?.path === lastCall?.path);
    const dial = dials[Number(lastCall?.given.tuner ?? lastCall?.given.index)] ?? dials[0];
    const open = [...handles.values()];
    return copied({
      device: device.name,
      nodes: device.nodes.map(({ path, label }) => ({ path, label })),
      ...view,
      handles: device.nodes
        .flatMap((node) => open.filter((handle) => handle.node === node).slice(-HANDLES_SHOWN))
        .map(viewOfHandle),
      nextFd,
      call: lastCall && viewOfCall(lastCall, dial && hertzPerUnit(dial.capability)),
      terminal: this.#terminal.latest,
    });
  }

  override [ADVICE_AT_STEP_LIMIT](latestSteps: Step[]): string | undefined {
    return adviceAtStepLimit(latestSteps);
  }

  #rawIoctl(fd: number, request: number, argument: unknown): CallResult & { bytes: number[] } {
    const ioctl = IOCTLS_BY_NUMBER.get(request);
    const name = ioctl ? `VIDIOC_${ioctl.name}` : `ioctl ${hex(request, 8)}`;
    const bytes = asBytes(argument, sizeIn(request), name);
    if (ioctl) {
      const { verdict, written } = this.#kernel.ioctl(fd, ioctl, fromBytes(ioctl.layout, bytes), bytes);
      return { ...resultOf(verdict), bytes: written ? toBytes(ioctl.layout, written) : [...bytes] };
    }
    const unknown = (): string =>
      `It is none of the ${counted(IOCTLS_BY_NUMBER.size, 'ioctl')} that are modelled here.`;
    const verdict = this.#kernel.handles.has(fd)
      ? refused('ENOTTY', 'other-ioctls', unknown)
      : badDescriptor(fd);
    this.#kernel.lastCall = undefined;
    this.#kernel.tell(verdict, name, { kind: 'ioctl', name, fd, errno: verdict.errno ?? null });
    return { ...resultOf(verdict), bytes };
  }
}

function viewOfHandle({ fd, node, clientCapabilities, tryFormats }: Handle): HandleView {
  return { fd, path: node.path, clientCapabilities, tryFormats };
}

function opened({ fd, node }: Handle): Verdict {
  const why = `Opening the ${node.label} at ${node.path} gives handle ${fd}`;
  if (node.kind === 'subdev')
    return answered('CORE-15', () => `${why}, with TRY formats of its own and no client capabilities.`);
  if (node.minor === undefined) return answered('CORE-7', () => `${why}.`);
  return departs('DEP-6', () => `${why}. The node’s minor number is ${node.minor}, not one from 64 to 127.`, {
    tone: 'neutral',
  });
}
