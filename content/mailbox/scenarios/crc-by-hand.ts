// Working out a header’s CRC
import { expect } from 'kernel-playground/expect';
import { crc16, decodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });
const [header, ...slots] = link.memory().slice(8);

const overData = crc16(slots.slice(0, 4), { seed: link.info('vf').local });
const overHeader = crc16([header & 0xffff], { seed: overData, halves: 1 });
expect(decodeHeader('pfvf', header).upper).toBe(overHeader);
expect(crc16([header], { seed: overData, halves: 1 })).toBe(0);

// Both ends keep the value from before the header.
link.pump();
expect(link.info('pf').remote).toBe(overData);
expect(link.info('vf').local).toBe(overData);
