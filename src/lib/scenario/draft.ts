import { checkVersion, FORMAT_VERSION, fromData, toData } from './format.ts';
import type { Scenario } from './scenario.ts';

export interface Draft {
  scenario: Scenario;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export function writeDraft({ scenario, savedAt }: Draft): object {
  return { version: FORMAT_VERSION, savedAt, ...toData({ ...scenario, step: undefined }) };
}

export function readDraft(data: unknown): Draft {
  const { version, savedAt } = Object(data);
  checkVersion(version, 'draft');
  return { scenario: fromData(data, 'draft'), savedAt: Number(savedAt) || 0 };
}
