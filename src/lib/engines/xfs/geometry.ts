import type { Geometry } from './disk.ts';

export const PAGE_SIZE = 4096;
export const SECTOR_SIZE = 512;

/** A stripe unit and width, in blocks. */
export interface Stripe {
  sunit: number;
  swidth: number;
}

/** Whether the last inode's number needs more than 32 bits. An inode's number is its address. */
export function isLarge({ agcount, agsize, bsize, isize }: Geometry): boolean {
  const groupSpan = 2 ** (32 - Math.clz32(agsize - 1));
  return (((agcount - 1) * groupSpan + agsize - 1) * bsize) / isize >= 2 ** 32;
}

/** Where mkfs.xfs would put the root inode, given a stripe unit in blocks. */
export function rootInode({ version, bsize, sectsz, isize, features }: Geometry, sunit: number): number {
  const treeBlocks =
    (features.includes('finobt') ? 1 : 0) +
    (features.includes('reflink') ? 1 : 0) +
    (features.includes('rmapbt') ? 3 : 0);
  const firstFree = Math.ceil((4 * sectsz) / bsize) + 7 + treeBlocks;
  const clusterBytes = features.includes('sparse') ? 64 * isize : version === 5 ? 32 * isize : 8192;
  const cluster = Math.floor(clusterBytes / bsize);
  const alignment = sunit > 0 && cluster > 1 && sunit % cluster === 0 ? sunit : Math.max(cluster, 1);
  return (Math.ceil(firstFree / alignment) * alignment * bsize) / isize;
}
