import { hertz } from '../../../text/phrases.ts';
import type { Frequency, FrequencyBand, Modulator } from '../abi/structs.ts';
import { adjusted, answered, granted, pastTheEnd, type Verdict } from '../core/verdict.ts';
import { nameOf } from '../names.ts';
import type { Rule } from '../rules.ts';
import type { Band, DialView } from '../snapshot.ts';
import { clamp, hertzPerUnit, tuned } from '../units.ts';

type Description = Pick<Modulator, 'name' | 'type' | 'capability' | 'rangelow' | 'rangehigh'>;

export function describe({ name, type, capability, bands }: DialView): Description {
  const rangelow = Math.min(...bands.map((band) => band.rangelow));
  const rangehigh = Math.max(...bands.map((band) => band.rangehigh));
  return { name, type, capability, rangelow, rangehigh };
}

function span({ rangelow, rangehigh }: Omit<Band, 'modulation'>, { capability }: DialView): string {
  const unit = hertzPerUnit(capability);
  return `${hertz(rangelow * unit)} to ${hertz(rangehigh * unit)}`;
}

/** `“Name” tunes from … in units of …`. */
export function introduced(dial: DialView): string {
  return `“${dial.name}” tunes from ${span(describe(dial), dial)} in units of ${hertz(hertzPerUnit(dial.capability))}`;
}

const The = (dial: DialView): string => ('txsubchans' in dial ? 'The modulator' : 'The tuner');

export function readFrequency(arg: Frequency, dial: DialView): Verdict {
  const { frequency, type, capability } = dial;
  Object.assign(arg, { frequency, type });
  return answered('MOD-11', () => `${The(dial)} is at ${tuned(frequency, capability)}.`);
}

/** Moves the dial as near to `asked` as `band` allows. */
export function tune(dial: DialView, asked: number, band: Band, rule: Rule): Verdict {
  const frequency = clamp(asked, band.rangelow, band.rangehigh);
  Object.assign(dial, { asked, frequency });
  const { capability } = dial;
  if (frequency === asked) return granted(rule, () => `${The(dial)} is now at ${tuned(asked, capability)}.`);
  return adjusted(
    rule,
    () =>
      `No band has ${tuned(asked, capability)}, so the driver picks ${tuned(frequency, capability)} and still reports success.`,
  );
}

export function readBand(
  arg: FrequencyBand,
  dial: DialView,
  rule: Rule,
  capabilityOf: (band: Band) => number,
): Verdict {
  const band = dial.bands[arg.index];
  if (!band) return pastTheEnd(rule, arg.index, dial.bands.length, 'band');
  Object.assign(arg, band, { capability: capabilityOf(band) });
  return answered(rule, () => {
    const modulation = nameOf('V4L2_BAND_MODULATION_', band.modulation)?.split('_').at(-1);
    return `Band ${arg.index} runs from ${span(band, dial)}${modulation ? `, in ${modulation}` : ''}.`;
  });
}
