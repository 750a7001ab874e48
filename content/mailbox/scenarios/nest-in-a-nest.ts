// Right values, failed test
import { expect } from 'kernel-playground/expect';
import { Mailbox, RESULT_CODES, TEST_ATTRIBUTES } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', {
  id: 0,
  attributes: [{ id: 12, type: 'nested', value: [{ id: 12, type: 'nested', value: [TEST_ATTRIBUTES[0]] }] }],
});
link.pump();

expect(link.info('vf').test_result).toBe(RESULT_CODES.PARAM);
