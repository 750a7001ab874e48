// The words for the reference's tables. Their types make sure that no name of the engine goes without.
import type {
  DOORBELL,
  EndInfo,
  HeaderFields,
  LinkKind,
  ResultCode,
  Stats,
} from '../../src/lib/engines/mailbox/index.ts';

export const DOORBELL_BITS: Record<keyof typeof DOORBELL, string> = {
  REQ: 'Makes a REQ pending at the peer',
  ACK: 'Makes an ACK pending at the peer',
  REQ_INTERRUPT: 'Clears a pending REQ. It reads as 1 while there is one',
  ACK_INTERRUPT: 'Clears a pending ACK. It reads as 1 while there is one',
  INTERRUPT_ENABLE: 'Lets pending bits interrupt this end',
  INTERRUPT_DISABLE: 'Stops that. Bits still become pending',
};

export const FIELDS_IN_C: { [Link in LinkKind]: Record<keyof HeaderFields<Link>, string> } = {
  pfvf: {
    upper: 'MSG_CRC, MSG_CONNECT_SIZE, MSG_ERR_NO',
    rsvd0: 'MSG_RSVD0',
    head: 'MSG_HEAD',
    tail: 'MSG_TAIL',
    type: 'MSG_TYPE',
  },
  sm: { err: 'MSG_SM_ERR', head: 'MSG_SM_HEAD', ver: 'MSG_SM_VER', tail: 'MSG_SM_TAIL' },
};

export const RESULTS: Record<ResultCode, string> = {
  OK: 'Success, or a send that gave up',
  NO_MBX: 'A send in CLOSED or DISCONNECT',
  NO_SPACE: 'No room in the Tx FIFO',
  TAIL: 'A bad tail, or a disconnect in mid-message',
  HEAD: 'A bad head',
  SRC: 'An unknown switch-manager version',
  TYPE: 'An unknown header type',
  SIZE: 'A bad connect size, or too long a message',
  BUSY: 'A second connect, or a process call inside another',
  RSVD0: 'Reserved bits are set',
  CRC: 'The checksum does not match',
  PARAM: 'A malformed message or handler table',
  RESET_REQUESTED: 'The peer fell back to version 0',
  INVALID_VALUE: 'A wrong value in the self-test',
  NOT_IMPLEMENTED: 'An unknown message or attribute',
};

export const INFO: Record<keyof EndInfo, string> = {
  state: 'One of the four states',
  irq: 'The pending bits of the doorbell',
  irq_on: 'Whether they interrupt this end',
  timeout: 'How often a send may retry. 0 means timed out',
  max_size: 'The longest message that it accepts',
  tail: 'The index after the last dword on offer',
  tail_len: 'What is on offer and not yet acknowledged',
  pulled: 'What is acknowledged of the first message in the Tx FIFO',
  head: 'The index that it reads next',
  head_len: 'What the latest read took',
  pushed: 'What it holds of an incomplete message',
  local: 'The CRC of all acknowledged data, or the version that it knows',
  remote: 'The CRC of all received data, or the version that it announces',
  tx_head: 'All that has ever left the Tx FIFO, in 16 bits',
  tx_used: 'What is in the Tx FIFO',
  rx_used: 'Complete messages that await delivery',
  test_result: 'The verdict of the latest self-test',
};

export const COUNTERS: Record<keyof Stats, string> = {
  tx_busy: 'Sends that could not queue their message',
  tx_dropped: 'Messages given up in a restart, or for their size',
  tx_messages: 'Messages that the peer has fully acknowledged',
  tx_dwords: 'The dwords of those messages',
  tx_mbmem_pulled: 'Data dwords written to the shared memory, repeats included',
  rx_messages: 'Messages put together again, even if they then failed the CRC',
  rx_dwords: 'The dwords of those messages',
  rx_mbmem_pushed: 'Data dwords read from the shared memory',
  rx_parse_err: 'Deliveries that ended with a negative code',
};
