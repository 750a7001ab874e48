import { type Findings, refusal } from '../attempt.ts';
import type { Traits } from '../kernels.ts';
import type { Settings } from '../machine.ts';
import { inBytes } from '../units.ts';

const LOG_BUFFER_SIZES: readonly number[] = [16384, 32768, 65536, 131072, 262144];

/** The checks that need no disk, in the kernel's order. */
export function* checkOptions(kernel: Traits, settings: Settings, isReadOnly: boolean): Findings {
  const { switches, logbufs, logbsize, allocExponent } = settings;
  if (switches.has('norecovery') && !isReadOnly) {
    const text =
      'Writing on top of a log that was not replayed would wreck the file system, so “norecovery” needs a read-only mount.';
    yield refusal('norecovery', text, ['no-recovery mounts must be read-only.'], ['norecovery']);
  }
  if (!kernel.noattr2ChangesDisk && switches.has('attr2') && switches.has('noattr2')) {
    const text = `“attr2” and “noattr2” contradict each other, and Linux ${kernel.version} does not let the last one win.`;
    yield refusal('attr2', text, ['attr2 and noattr2 cannot both be specified.'], ['attr2', 'noattr2']);
  }
  yield* checkStripe(settings);
  if (logbufs !== -1 && logbufs !== 0 && (logbufs < 2 || logbufs > 8)) {
    yield refusal(
      'logbufs',
      `There can be 2 to 8 log buffers, not ${logbufs}.`,
      [`invalid logbufs value: ${logbufs} [not 2-8]`],
      ['logbufs'],
    );
  }
  if (logbsize !== -1 && logbsize !== 0 && !LOG_BUFFER_SIZES.includes(logbsize)) {
    const text = `A log buffer can be 16, 32, 64, 128 or 256 KiB, not ${inBytes(logbsize)}.`;
    yield refusal(
      'logbsize',
      text,
      [`invalid logbufsize: ${logbsize} [not 16k,32k,64k,128k or 256k]`],
      ['logbsize'],
    );
  }
  if (allocExponent !== undefined && (allocExponent < 12 || allocExponent > 30)) {
    const found =
      allocExponent === kernel.exponentOfZero
        ? 'in 32 bits this size is 0'
        : `here that is ${inBytes(2 ** allocExponent)}`;
    const text = `The lowest set bit of allocsize must be from 4 KiB to 1 GiB, and ${found}.`;
    yield refusal('allocsize', text, [`invalid log iosize: ${allocExponent} [not 12-30]`], ['allocsize']);
  }
}

function* checkStripe({ switches, sunit, swidth }: Settings): Findings {
  if (sunit === 0 && swidth === 0) return;
  const both = ['sunit', 'swidth'];
  if (switches.has('noalign')) {
    const text = '“noalign” says to use no stripe, while sunit and swidth describe one.';
    yield refusal(
      'stripe-options',
      text,
      ['sunit and swidth options incompatible with the noalign option'],
      ['noalign', ...both],
    );
  }
  if (sunit === 0 || swidth === 0) {
    const text = `A stripe needs both a unit and a width, and ${sunit === 0 ? 'sunit' : 'swidth'} is missing or 0.`;
    yield refusal('stripe-options', text, ['sunit and swidth must be specified together'], both);
  }
  if (swidth % sunit !== 0) {
    const text = `A stripe is a whole number of units wide, and ${swidth} is not a multiple of ${sunit}.`;
    yield refusal(
      'stripe-options',
      text,
      [`stripe width (${swidth}) must be a multiple of the stripe unit (${sunit})`],
      both,
    );
  }
}
