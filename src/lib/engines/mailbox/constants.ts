/** Which mailbox: between a physical and a virtual function, or between the host and the switch manager. */
export type LinkKind = 'pfvf' | 'sm';

/** One side of a link: `pf` and `vf`, or `host` and `mgr` on the switch-manager link. */
export type EndName = 'pf' | 'vf' | 'host' | 'mgr';

/** Where an end stands in the life of a connection (`enum fm10k_mbx_state`). */
export type State = 'CLOSED' | 'CONNECT' | 'OPEN' | 'DISCONNECT';

/** How a link divides its shared memory. */
export interface Geometry {
  /** Its two ends. A pump serves them in this order. */
  ends: readonly [EndName, EndName];
  /** The dword that holds each end's header. Its data slots follow. */
  headerAt: readonly [number, number];
  /** Data slots in each half. */
  slots: number;
  /** Head and tail run from 1 to this. */
  lastIndex: number;
}

/** The memory layout of both links. */
export const GEOMETRY: Readonly<Record<LinkKind, Geometry>> = {
  pfvf: { ends: ['pf', 'vf'], headerAt: [0, 8], slots: 7, lastIndex: 14 },
  sm: { ends: ['host', 'mgr'], headerAt: [512, 0], slots: 511, lastIndex: 511 },
};

export const END_LABELS: Readonly<Record<EndName, string>> = {
  pf: 'PF',
  vf: 'VF',
  host: 'host',
  mgr: 'manager',
};

/** The bits of a doorbell register (`FM10K_MBX_…`). */
export const DOORBELL = {
  REQ: 0x02,
  ACK: 0x04,
  REQ_INTERRUPT: 0x08,
  ACK_INTERRUPT: 0x10,
  INTERRUPT_ENABLE: 0x20,
  INTERRUPT_DISABLE: 0x40,
} as const;

/** Room in a Tx FIFO, in dwords (`FM10K_MBX_TX_BUFFER_SIZE`). */
export const TX_BUFFER_SIZE = 512;
/** Room in an Rx FIFO, in dwords (`FM10K_MBX_RX_BUFFER_SIZE`). */
export const RX_BUFFER_SIZE = 128;
/** The longest message, in dwords (`FM10K_MBX_MSG_MAX_SIZE`). */
export const MSG_MAX_SIZE = 127;
/** How often a send retries when the Tx FIFO is full (`FM10K_MBX_INIT_TIMEOUT`). */
export const INIT_TIMEOUT = 2000;
/** Microseconds between those retries (`FM10K_MBX_INIT_DELAY`). */
export const INIT_DELAY = 500;
/** Microseconds that a disconnect allows itself (`FM10K_MBX_DISCONNECT_TIMEOUT`). */
export const DISCONNECT_TIMEOUT = 500;
/** Microseconds between the polls of a disconnect (`FM10K_MBX_POLL_DELAY`). */
export const POLL_DELAY = 19;
/** The only version of the switch-manager protocol (`FM10K_SM_MBX_VERSION`). */
export const SM_MBX_VERSION = 1;
/** Where a running CRC starts (`FM10K_MBX_CRC_SEED`). */
export const CRC_SEED = 0xffff;
