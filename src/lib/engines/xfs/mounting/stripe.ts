import { counted, grouped } from '../../../text/phrases.ts';
import { type Finding, type Findings, refusal } from '../attempt.ts';
import { rootInode, SECTOR_SIZE, type Stripe } from '../geometry.ts';
import { inBytes } from '../units.ts';
import type { Call } from './call.ts';

const BOTH = ['sunit', 'swidth'];
const LARGEST_RECORDED_BYTES = 2 ** 31 - 1;

const described = ({ sunit, swidth }: Stripe, bsize: number): string =>
  `${counted(swidth / sunit, 'unit')} of ${inBytes(sunit * bsize)}`;

/** Chooses the stripe of this mount: the options' if there are any, or else the disk's. */
export function* settleStripe(call: Call): Findings {
  const {
    machine: { disk },
    asked,
  } = call;
  const { sunit, swidth, switches } = asked.settings;
  if (sunit === 0) {
    if (disk.sunit === 0 || switches.has('noalign')) return;
    asked.stripe = { sunit: disk.sunit, swidth: disk.swidth };
    return yield {
      rule: 'stripe-fits-disk',
      text: `No option gives a stripe, so the disk’s own applies: ${described(disk, disk.bsize)}.`,
    };
  }

  const stripe = { sunit: (sunit * SECTOR_SIZE) / disk.bsize, swidth: (swidth * SECTOR_SIZE) / disk.bsize };
  if (!Number.isInteger(stripe.sunit) || !Number.isInteger(stripe.swidth)) {
    const text = `sunit counts 512-byte sectors, and ${grouped(sunit)} of them are not a whole number of ${inBytes(disk.bsize)} blocks.`;
    yield refusal(
      'stripe-fits-disk',
      text,
      [`alignment check failed: sunit/swidth vs. blocksize(${disk.bsize})`],
      BOTH,
    );
  }
  if ([sunit, swidth].some((sectors) => sectors < 0 || sectors * SECTOR_SIZE > LARGEST_RECORDED_BYTES)) {
    const text =
      'A stripe that is negative, or of 2 GiB or more, overflows in the kernel. That was not recorded, so what follows is a guess.';
    yield { rule: 'stripe-fits-disk', evidence: 'modelled', text, about: BOTH, verdict: 'altered' };
  }
  if (disk.agsize % stripe.sunit !== 0) {
    const text = `An allocation group of ${counted(disk.agsize, 'block')} is not a whole number of ${stripe.sunit}-block stripe units.`;
    yield refusal(
      'stripe-fits-disk',
      text,
      [`alignment check failed: sunit/swidth vs. agsize(${disk.agsize})`],
      BOTH,
    );
  }
  if (disk.sunit === 0) {
    const text = 'The file system was made without a stripe, and a mount option cannot add one.';
    yield refusal(
      'stripe-fits-disk',
      text,
      ['cannot change alignment: superblock does not support data alignment'],
      BOTH,
    );
  }
  asked.stripe = stripe;
  yield compareWithDisk(call, stripe);
}

function compareWithDisk({ machine: { kernel, disk }, asked }: Call, stripe: Stripe): Finding {
  if (stripe.sunit === disk.sunit && stripe.swidth === disk.swidth) {
    return {
      rule: 'stripe-fits-disk',
      text: `The options repeat the disk’s own stripe, ${described(disk, disk.bsize)}.`,
      about: BOTH,
    };
  }
  const change = `The stripe becomes ${described(stripe, disk.bsize)}, where the disk has ${described(disk, disk.bsize)}`;
  const copiedBlocks = asked.settings.sunit === disk.sunit && stripe.sunit !== disk.sunit;
  const slip = copiedBlocks
    ? ' This sunit is the number that xfs_info prints, but it counts blocks and the options count sectors.'
    : '';
  const finding: Finding = {
    rule: 'stripe-is-saved',
    tone: 'warning',
    text: '',
    about: BOTH,
    verdict: copiedBlocks ? 'altered' : undefined,
  };
  if (kernel.guardsRootInode && rootInode(disk, stripe.sunit) !== disk.rootino) {
    return {
      ...finding,
      text: `${change}. It is not saved, because repair tools would then look for the root inode in the wrong place.${slip}`,
      logs: [
        'Cannot change stripe alignment; would require moving root inode.',
        'Skipping superblock stripe alignment update.',
      ],
    };
  }
  asked.toSave.stripe = stripe;
  return { ...finding, text: `${change}, and is marked to be saved on the disk.${slip}` };
}
