/** The flags that a directory can have and pass on, as `xfs_io -c chattr` sets them. */
export const INODE_FLAGS = [
  'sync',
  'noatime',
  'nodump',
  'projinherit',
  'nosymlinks',
  'nodefrag',
  'filestream',
] as const;

/** A flag on a file or a directory. */
export type InodeFlag = (typeof INODE_FLAGS)[number];
