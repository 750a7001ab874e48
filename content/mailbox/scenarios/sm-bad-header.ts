// Every failure is error 1
import { expect } from 'kernel-playground/expect';
import { decodeHeader, encodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.poke({ dword: 0, values: [encodeHeader('sm', { ver: 1, head: 0, tail: 1 })] });
expect(link.process('host')).toBe('HEAD');
expect(decodeHeader('sm', link.memory()[512])).toMatchObject({ err: 1, ver: 0 });

link.pump();
expect(link.state('host')).toBe('OPEN');
