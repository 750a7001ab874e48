// All four types of header
import { expect } from 'kernel-playground/expect';
import { decodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
const typeAt = (dword: number): number => decodeHeader('pfvf', link.memory()[dword]).type;

link.connect('pf');
link.connect('vf');
expect(typeAt(8)).toBe(0xc);
link.pump();
expect(typeAt(8)).toBe(0x8);

link.disconnect('vf', { peerRuns: true });
link.pump();
expect(typeAt(0)).toBe(0xe);
