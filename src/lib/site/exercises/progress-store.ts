import { type Progress, readProgress } from '../../scenario/progress.ts';
import { Store } from '../../scenario/store.ts';

/** One record for each exercise, so that tabs with different exercises never write the same key. */
export const progressStore: Store<Progress> = new Store(() => localStorage, 'progress', readProgress);
