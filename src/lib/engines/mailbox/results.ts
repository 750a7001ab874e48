/** The driver's result codes, by their C names without `FM10K_MBX_ERR_`, `FM10K_ERR_` or `FM10K_`. */
export const RESULT_CODES = {
  OK: 0,
  NO_MBX: -511,
  NO_SPACE: -509,
  TAIL: -507,
  HEAD: -506,
  SRC: -504,
  TYPE: -503,
  SIZE: -501,
  BUSY: -500,
  RSVD0: -498,
  CRC: -497,
  PARAM: -2,
  RESET_REQUESTED: -5,
  INVALID_VALUE: -9,
  NOT_IMPLEMENTED: 0x7fffffff,
} as const;

/** What a driver function returned. `RESULT_CODES` gives the number. */
export type ResultCode = keyof typeof RESULT_CODES;

/** The driver tests for a negative code, so NOT_IMPLEMENTED is no failure. */
export function isFailure(result: ResultCode): boolean {
  return result !== 'OK' && RESULT_CODES[result] < 0;
}

/** The code whose low 16 bits an error header carries. */
export function resultInErrorHeader(upper: number): ResultCode | undefined {
  const names = Object.keys(RESULT_CODES) as ResultCode[];
  return names.find((name) => isFailure(name) && (RESULT_CODES[name] & 0xffff) === upper);
}
