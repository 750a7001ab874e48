import { hex } from '../../../text/phrases.ts';
import type { Control as ControlValue } from '../abi/structs.ts';
import * as C from '../constants/controls.ts';
import { clamp } from '../units.ts';
import type { Handlers } from './device.ts';
import { adjusted, answered, granted, refused, type Verdict } from './verdict.ts';

/** A control that runs from 0 to `maximum` in steps of 1. With a maximum of 1 it is a boolean. */
export interface Control {
  id: number;
  name: string;
  maximum: number;
  initial: number;
  value: number;
  flags: number;
}

export function newControl(
  id: number,
  name: string,
  maximum: number,
  initial: number,
  flags: number = 0,
): Control {
  return { id, name, maximum, initial, value: initial, flags };
}

export function audioControls(): Control[] {
  return [
    newControl(C.V4L2_CID_AUDIO_VOLUME, 'Volume', 255, 200, C.V4L2_CTRL_FLAG_SLIDER),
    newControl(C.V4L2_CID_AUDIO_MUTE, 'Mute', 1, 0),
  ];
}

function set(arg: ControlValue, control: Control): Verdict {
  const { name, maximum } = control;
  const asked = arg.value;
  arg.value = control.value = maximum === 1 ? Number(asked !== 0) : clamp(asked, 0, maximum);
  if (arg.value === asked) return granted('CORE-13', () => `The ${name} control is now ${asked}.`);
  return adjusted(
    'CORE-13',
    () => `The ${name} control runs from 0 to ${maximum}, so ${asked} becomes ${arg.value}, with no error.`,
  );
}

/** The core answers the control ioctls itself, from the controls that the driver gave the node. */
export function controlHandlers(controls: Control[]): Handlers {
  const withControl =
    <Arg extends { id: number }>(use: (arg: Arg, control: Control) => Verdict) =>
    (arg: Arg): Verdict => {
      const control = controls.find(({ id }) => id === arg.id);
      return control
        ? use(arg, control)
        : refused('EINVAL', 'CORE-13', () => `This node has no control ${hex(arg.id)}.`);
    };
  return {
    QUERYCTRL: withControl((arg, { name, maximum, initial, flags }) => {
      const type = maximum === 1 ? C.V4L2_CTRL_TYPE_BOOLEAN : C.V4L2_CTRL_TYPE_INTEGER;
      Object.assign(arg, { type, name, maximum, step: 1, default_value: initial, flags });
      return answered(
        'CORE-13',
        () => `The ${name} control runs from 0 to ${maximum}, and starts at ${initial}.`,
      );
    }),
    G_CTRL: withControl((arg, { name, value }) => {
      arg.value = value;
      return answered('CORE-13', () => `The ${name} control is ${value}.`);
    }),
    S_CTRL: withControl(set),
  };
}
