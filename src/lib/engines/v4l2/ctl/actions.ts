import { hexDigits, listed } from '../../../text/phrases.ts';
import type { Modulator } from '../abi/structs.ts';
import * as C from '../constants/index.ts';
import type { Control } from '../core/controls.ts';
import { adjusted } from '../core/verdict.ts';
import { readInteger, truncated } from './numbers.ts';
import { cited, OPTION_NAMES, type OptionName, Refusal } from './options.ts';
import type { Plan, Values } from './plan.ts';
import * as show from './printing.ts';
import type { Session } from './session.ts';

type Dial = Pick<Modulator, 'type' | 'capability'>;

/** What the options of one line share. */
interface Context {
  tool: Session;
  plan: Plan;
  hasModulator: boolean;
  /** The tuner or modulator, as far as the tool knows it. */
  dial: Dial;
  toGet: Control[];
  toSet: { id: number; value: number }[];
}

const NEED_THE_UNIT: OptionName[] = ['set-freq', 'set-tuner', 'list-freq-bands', 'set-modulator'];
const COLOUR_FIELDS = ['colorspace', 'xfer_func', 'ycbcr_enc', 'quantization'];
const SET_COLOUR_FLAG = 0x1;
const ACTIVE = C.V4L2_SUBDEV_FORMAT_ACTIVE;

const controlName = ({ name }: Control): string => name.toLowerCase().replace(/[^a-z\d]+/g, '_');
const byClass = <Item extends { id: number }>(items: Item[]): Item[] =>
  items.toSorted((a, b) => (a.id >>> 16) - (b.id >>> 16));

function findControl(controls: Control[], typed: string): Control {
  const id = /^\d/.test(typed) ? readInteger(typed).value : undefined;
  const found = controls.find((control) => control.id === id || controlName(control) === typed);
  if (found) return found;
  const has = listed(controls.map(controlName)) || 'none';
  throw new Refusal(
    `unknown control '${typed}'`,
    `The node has no control ${cited(typed)}. Of the controls simulated here, it has ${has}.`,
  );
}

function noteTesting(tool: Session, option: OptionName): void {
  tool.print(
    `Note: --${option} is only for testing.\nNormally media-ctl is used to configure the video pipeline.`,
  );
}

function changeFormat({ tool, plan }: Context, which: number): void {
  const { pad = 0, ...named } = plan.format;
  const active = tool.call('SUBDEV_G_FMT', { pad, which: ACTIVE });
  if (!active) return;
  const format = { ...active.format, ...named };
  if (COLOUR_FIELDS.some((field) => field in named)) format.flags |= SET_COLOUR_FLAG;
  if (which === ACTIVE) noteTesting(tool, 'set-subdev-fmt');
  tool.announce('SUBDEV_S_FMT', pad);
  const result = tool.call('SUBDEV_S_FMT', { pad, which, format });
  if (result && which !== ACTIVE) tool.print(show.format(result.format));
}

function setFrequency({ tool, dial }: Context, { value: megahertz = 0 }: Values): void {
  const units = megahertz * show.unitsPerMegahertz(dial.capability);
  const frequency = truncated(units);
  if (frequency !== Math.trunc(units)) {
    tool.kernel.tell(
      adjusted(
        'CTL-8',
        () =>
          `--set-freq counts in MHz, and ${megahertz} MHz does not fit in 32 bits of units, so it wraps round.`,
      ),
    );
  }
  if (tool.call('S_FREQUENCY', { type: dial.type, frequency })) {
    tool.print(`Frequency for tuner 0 set to ${show.frequency(frequency, dial.capability)}`);
  }
}

const ACTIONS: Partial<Record<OptionName, (context: Context, values: Values) => void>> = {
  'set-ctrl': ({ tool, toSet }) => byClass(toSet).forEach((control) => tool.call('S_CTRL', control)),
  'set-freq': setFrequency,
  'set-tuner'({ tool }, { value = 0 }) {
    const tuner = tool.call('G_TUNER');
    if (tuner) tool.call('S_TUNER', { ...tuner, audmode: value });
  },
  'list-freq-bands': ({ tool, dial }) => tool.list('ENUM_FREQ_BANDS', { type: dial.type }, show.band),
  'set-modulator'({ tool }, { value = 0 }) {
    const modulator = tool.call('G_MODULATOR');
    if (modulator) tool.call('S_MODULATOR', { ...modulator, txsubchans: value });
  },
  'set-output'({ tool }, { value = 0 }) {
    if (tool.call('S_OUTPUT', { value: value | 0 })) tool.print(`Output set to ${value}`);
  },
  'set-audio-output'({ tool }, { value = 0 }) {
    if (tool.call('S_AUDOUT', { index: value })) tool.print(`Audio output set to ${value}`);
  },
  'set-standard'({ tool }, { value = 0 }) {
    if (tool.call('S_STD', { value })) tool.print(`Standard set to ${hexDigits(value, 8)}`);
  },
  'set-subdev-fmt': (context) => changeFormat(context, ACTIVE),
  'try-subdev-fmt'(context) {
    if (!context.plan.options['set-subdev-fmt']) changeFormat(context, C.V4L2_SUBDEV_FORMAT_TRY);
  },
  'set-subdev-fps'({ tool }, { pad = 0, fps = 0 }) {
    if (!(fps > 0)) throw new Refusal('--set-subdev-fps needs an fps above 0, as in fps=30.');
    noteTesting(tool, 'set-subdev-fps');
    tool.announce('SUBDEV_S_FRAME_INTERVAL', pad);
    const result = tool.call('SUBDEV_S_FRAME_INTERVAL', {
      pad,
      interval: { numerator: 1000, denominator: truncated(fps * 1000) },
    });
    if (result) tool.print(show.rate(result.interval));
  },
  'get-ctrl'({ tool, toGet }) {
    for (const control of byClass(toGet)) {
      const result = tool.call('G_CTRL', { id: control.id });
      if (result) tool.print(`${controlName(control)}: ${result.value}`);
    }
  },
  'get-freq'({ tool, hasModulator }) {
    const dial = tool.call(hasModulator ? 'G_MODULATOR' : 'G_TUNER');
    const result = tool.call('G_FREQUENCY');
    if (!result) return;
    tool.print(
      `Frequency for ${hasModulator ? 'modulator' : 'tuner'} 0: ${show.frequency(result.frequency, dial?.capability ?? 0)}`,
    );
  },
  'get-tuner'({ tool }) {
    const tuner = tool.call('G_TUNER');
    if (tuner) tool.print(show.tuner(tuner));
  },
  'get-modulator'({ tool }) {
    const modulator = tool.call('G_MODULATOR');
    if (modulator) tool.print(show.modulator(modulator));
  },
  'get-output'({ tool }) {
    const current = tool.call('G_OUTPUT');
    const output = current && tool.call('ENUMOUTPUT', { index: current.value });
    if (output) tool.print(`Video output: ${output.index} (${output.name})`);
  },
  'get-audio-output'({ tool }) {
    const output = tool.call('G_AUDOUT');
    if (output) tool.print(`Audio output: ${output.index} (${output.name})`);
  },
  'get-standard'({ tool }) {
    const std = tool.call('G_STD')?.value;
    if (std !== undefined)
      tool.print([`Video Standard = 0x${hexDigits(std, 8)}`, ...show.standardFamilies(std)].join('\n\t'));
  },
  'get-subdev-fmt'({ tool }, { value: pad = 0 }) {
    tool.announce('SUBDEV_G_FMT', pad);
    const result = tool.call('SUBDEV_G_FMT', { pad, which: ACTIVE });
    if (result) tool.print(show.format(result.format));
  },
  'get-subdev-fps'({ tool }, { value: pad = 0 }) {
    tool.announce('SUBDEV_G_FRAME_INTERVAL', pad);
    const result = tool.call('SUBDEV_G_FRAME_INTERVAL', { pad });
    if (result) tool.print(show.rate(result.interval));
  },
  'list-outputs': ({ tool }) => tool.list('ENUMOUTPUT', {}, show.output),
  'list-audio-outputs': ({ tool }) => tool.list('ENUMAUDOUT', {}, show.audioOutput),
  'list-subdev-mbus-codes': ({ tool }, { value: pad = 0 }) =>
    tool.list('SUBDEV_ENUM_MBUS_CODE', { pad }, ({ code }) => `\t${show.code(code, ': ')}`),
  'list-subdev-framesizes': ({ tool }, values) =>
    tool.list(
      'SUBDEV_ENUM_FRAME_SIZE',
      values,
      (size) => `\tSize Range: ${size.min_width}x${size.min_height} - ${size.max_width}x${size.max_height}`,
    ),
  'list-subdev-frameintervals': ({ tool }, values) =>
    tool.list('SUBDEV_ENUM_FRAME_INTERVAL', values, ({ interval }) => show.interval(interval)),
};

/** Works through the options in the tool's fixed order, whatever their order on the line. */
export function carryOut(tool: Session, plan: Plan): void {
  const { kind, controls = [] } = tool.handle.node;
  let deviceCaps = 0;
  if (kind === 'subdev') tool.call('SUBDEV_QUERYCAP');
  else deviceCaps = tool.call('QUERYCAP')?.device_caps ?? 0;

  const context: Context = {
    tool,
    plan,
    hasModulator: (deviceCaps & C.V4L2_CAP_MODULATOR) !== 0,
    dial: { type: C.V4L2_TUNER_ANALOG_TV, capability: 0 },
    toGet: plan.controlsToGet.map((name) => findControl(controls, name)),
    toSet: plan.controlsToSet.map(({ name, value }) => ({ id: findControl(controls, name).id, value })),
  };
  const hasDial = deviceCaps & (C.V4L2_CAP_MODULATOR | C.V4L2_CAP_TUNER);
  const firstToNeedUnit = NEED_THE_UNIT.find((name) => plan.options[name]);
  for (const name of OPTION_NAMES) {
    if (name === firstToNeedUnit && hasDial)
      context.dial = tool.call(context.hasModulator ? 'G_MODULATOR' : 'G_TUNER') ?? context.dial;
    const values = plan.options[name];
    if (values) ACTIONS[name]?.(context, values);
  }
}
