import { type Draft, readDraft, writeDraft } from '../../scenario/draft.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { type KeyValues, type Slot, Store } from '../../scenario/store.ts';

const OWN_DRAFT = 'draft';

/**
 * Keeps one tab's draft. A tab writes only to a draft that it began itself, so whatever else it opens,
 * another tab's draft included, becomes a new draft at the first edit.
 */
export class DraftKeeper {
  readonly #drafts: Store<Draft>;
  /** Lasts through a reload of this tab, and no longer. */
  readonly #tab: Store<{ id: string }>;
  #id: string | undefined;
  #latest: Draft | undefined;

  constructor(shared: () => KeyValues, ownTab: () => KeyValues) {
    this.#drafts = new Store(shared, 'draft', readDraft);
    this.#tab = new Store(ownTab, 'tab', (data) => ({ id: String(Object(data).id) }));
  }

  /** Newest first, and the unreadable last. */
  list(): (Slot<Draft> & { id: string })[] {
    const drafts = this.#drafts.ids().map((id) => ({ id, ...this.#drafts.get(id) }));
    return drafts.sort((a, b) => (b.value?.savedAt ?? -1) - (a.value?.savedAt ?? -1));
  }

  /** The draft that this tab had before a reload, or else the newest. */
  resume(): Scenario | undefined {
    const id = this.#tab.get(OWN_DRAFT).value?.id;
    this.#latest = id === undefined ? undefined : this.#drafts.get(id).value;
    this.#id = this.#latest && id;
    return (this.#latest ?? this.list()[0]?.value)?.scenario;
  }

  /** The editor now holds something else, whose first edit must begin a new draft. */
  detach(): void {
    this.#id = this.#latest = undefined;
  }

  /** Returns why the draft could not be kept, if it could not. */
  save(scenario: Scenario): string | undefined {
    if (this.#id === undefined || this.#wasTakenOver())
      this.#id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
    const draft = { scenario, savedAt: Date.now() };
    const failure = this.#drafts.set(this.#id, writeDraft(draft));
    if (failure) return failure;
    this.#latest = draft;
    this.#tab.set(OWN_DRAFT, { id: this.#id });
    return undefined;
  }

  /** A duplicated tab inherits this tab's draft. Once that one writes to it, this one moves to a new draft. */
  moveAsideIfTakenOver(): void {
    const isGone = this.#id !== undefined && !this.#drafts.ids().includes(this.#id);
    if (this.#latest && !isGone && this.#wasTakenOver()) this.save(this.#latest.scenario);
  }

  remove(id: string): void {
    this.#drafts.remove(id);
    if (id === this.#id) this.detach();
  }

  #wasTakenOver(): boolean {
    return this.#id !== undefined && this.#drafts.get(this.#id).value?.savedAt !== this.#latest?.savedAt;
  }
}
