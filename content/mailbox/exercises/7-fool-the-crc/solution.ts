import { crc16, decodeHeader, encodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });
link.poke({ dword: 12, values: [99] });

const [header, ...slots] = link.memory().slice(8);
const overData = crc16(slots.slice(0, 4), { seed: link.info('vf').local });
const upper = crc16([header & 0xffff], { seed: overData, halves: 1 });
link.poke({ dword: 8, values: [encodeHeader('pfvf', { ...decodeHeader('pfvf', header), upper })] });

link.process('pf');
