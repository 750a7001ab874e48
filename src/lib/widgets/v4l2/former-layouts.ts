/** The fields that each struct has carved out of `reserved`, and a year in which it did not have them yet. */
export const FORMERLY_RESERVED: Record<string, [year: number, ...fields: string[]]> = {
  v4l2_modulator: [2009, 'type'],
  v4l2_subdev_frame_size_enum: [2016, 'stream'],
  v4l2_subdev_frame_interval_enum: [2016, 'stream'],
  v4l2_subdev_frame_interval: [2016, 'stream', 'which'],
};
