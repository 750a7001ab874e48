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

/** Something to create, who creates it, and where. Modes are octal strings, such as `'02775'`. */
export interface FileRequest {
  type: 'file' | 'dir' | 'symlink';
  /** The mode asked for: by default `'0666'` for a file and `'0777'` for a directory. */
  mode: string;
  /** `'022'` by default. */
  umask: string;
  /** The creator's user and group, both 1000 by default, and its other groups. */
  uid: number;
  gid: number;
  groups: number[];
  /** A new directory that root owns: by default with group 50, mode `'0777'` and no flags. */
  parent: { gid: number; mode: string; flags: InodeFlag[] };
}

export const USUAL_REQUEST: Readonly<FileRequest> = {
  type: 'file',
  mode: '0666',
  umask: '022',
  uid: 1000,
  gid: 1000,
  groups: [],
  parent: { gid: 50, mode: '0777', flags: [] },
};
