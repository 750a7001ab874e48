const SERIES_COLOURS = 6;

/** The `data-series` for the nth of several like things, from 1. For 0 it is grey. */
export function seriesOf(number: number): number {
  return number === 0 ? 0 : ((number - 1) % SERIES_COLOURS) + 1;
}
