/** The statistics of one end, under the names that `ethtool -S` shows after `mbx_`. */
export interface Stats {
  /** Sends that could not queue their message. */
  tx_busy: number;
  /** Messages given up in a restart or for their size. Some of them may have arrived. */
  tx_dropped: number;
  /** Messages that the peer has fully acknowledged. */
  tx_messages: number;
  /** The dwords of those messages. */
  tx_dwords: number;
  /** Data dwords written to the shared memory, repeats included. */
  tx_mbmem_pulled: number;
  /** Messages put together again, even those that then failed the CRC. */
  rx_messages: number;
  /** The dwords of those messages. */
  rx_dwords: number;
  /** Data dwords read from the shared memory. */
  rx_mbmem_pushed: number;
  /** Deliveries that ended with a negative code. */
  rx_parse_err: number;
}

export function zeroedStats(): Stats {
  return {
    tx_busy: 0,
    tx_dropped: 0,
    tx_messages: 0,
    tx_dwords: 0,
    tx_mbmem_pulled: 0,
    rx_messages: 0,
    rx_dwords: 0,
    rx_mbmem_pushed: 0,
    rx_parse_err: 0,
  };
}
