/** The number of each error. The kernel returns it negated. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  EIO: 5,
  EBUSY: 16,
  EEXIST: 17,
  ENODEV: 19,
  EINVAL: 22,
  ERANGE: 34,
  EOVERFLOW: 75,
  EPROBE_DEFER: 517,
} as const;

/** Why the kernel refused a call. */
export type Errno = keyof typeof ERRNO;

/** What an unset level counts as in every comparison and search. */
export const LEVEL_UNSET = 0xffffffff;
