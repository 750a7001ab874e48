import { fileNameFor, readScenarioFile, writeScenarioFile } from '../scenario/file.ts';
import { decodeLink, encodeFragment } from '../scenario/link.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { Store } from '../scenario/store.ts';
import { loadPanels } from '../widgets/registry.ts';
import { download } from './download.ts';
import { DraftKeeper } from './drafts/draft-keeper.ts';
import { Player } from './player/player.svelte.ts';
import { readFiles } from './read-files.ts';

/** The ready-made scenarios of one topic. */
export interface ExampleGroup {
  title: string;
  examples: Scenario[];
}

const SAVE_PAUSE_MS = 200;
const UNFINISHED = 'unfinished-run';

function setFragment(fragment: string): void {
  if (location.hash.slice(1) === fragment) return;
  history.replaceState(null, '', location.pathname + location.search + (fragment && `#${fragment}`));
}

/** What the workbench has open, and where that comes from and goes: links, files and drafts. */
export class Desk {
  readonly player: Player = new Player();
  readonly drafts: DraftKeeper = new DraftKeeper(
    () => localStorage,
    () => sessionStorage,
  );
  readonly #tab: Store<unknown> = new Store(
    () => sessionStorage,
    'tab',
    (data) => data,
  );

  /** About a link or a file that could not be opened. */
  complaint: string | undefined = $state();
  /** About drafts that cannot be read or kept. */
  storageWarning: string | undefined = $state();
  /** The last run in this tab never ended, so this one waits to be asked for. */
  isHeldBack: boolean = $state(false);
  /** Whether there is a first result, or a reason for none. */
  isReady: boolean = $state(false);
  #saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.player.onedit = () => {
      clearTimeout(this.#saveTimer);
      this.#saveTimer = setTimeout(() => this.keepDraft(), SAVE_PAUSE_MS);
    };
  }

  /** Opens the link in the address, or else the draft, or else `starter`. */
  async start(fragment: string, starter: Scenario): Promise<void> {
    this.isHeldBack = this.#tab.get(UNFINISHED).value !== undefined;
    if (this.drafts.list().some(({ value }) => !value)) {
      this.storageWarning = 'A stored draft cannot be read. It is left as it is: see Open.';
    }
    const scenario = this.#decode(fragment) ?? this.drafts.resume() ?? starter;
    // The panels come while the script runs. If they fail to, the widget says so.
    const [, topic = ''] = /kernel-playground\/(?!expect)(\w+)/.exec(scenario.script) ?? [];
    await Promise.allSettled([this.player.load(scenario, !this.isHeldBack), loadPanels(topic)]);
    // The editor is fetched once this is set, and must not hold up the drawing of the result.
    requestAnimationFrame(() => setTimeout(() => (this.isReady = true)));
  }

  /** A link that arrives while the workbench is open. A damaged one changes nothing. */
  followLink(fragment: string): void {
    const scenario = this.#decode(fragment);
    if (scenario) this.#take(scenario);
  }

  open(scenario: Scenario): void {
    this.#take(scenario);
    try {
      // With its link in the address, it survives a reload without becoming a draft.
      setFragment(encodeFragment(scenario));
    } catch {
      this.player.onedit(scenario);
    }
  }

  async openFile(file: File): Promise<void> {
    try {
      const [{ name, bytes }] = await readFiles([file]);
      this.open(readScenarioFile(bytes, name));
    } catch (error) {
      this.complaint = (error as Error).message;
    }
  }

  saveFile(): void {
    download(fileNameFor(this.player.scenario), writeScenarioFile(this.player.current));
  }

  /** Writes an edit that is still waiting to be saved. */
  keepDraft(): void {
    if (this.#saveTimer === undefined) return;
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    const failure = this.drafts.save(this.player.scenario);
    this.storageWarning =
      failure && `${failure}, so this draft will not survive a reload. Save it as a file with Ctrl+S.`;
    if (!failure) setFragment('');
  }

  /** Leaves a mark for as long as a run is slow, so that a reload does not walk into the same one. */
  noteActivity(activity: Player['activity']): void {
    if (activity === 'slow') this.#tab.set(UNFINISHED, {});
    else this.#tab.remove(UNFINISHED);
    if (activity !== 'idle') this.isHeldBack = false;
  }

  #take(scenario: Scenario): void {
    this.keepDraft();
    this.drafts.detach();
    this.complaint = undefined;
    void this.player.load(scenario);
  }

  #decode(fragment: string): Scenario | undefined {
    if (fragment === '' || fragment === 'main') return undefined;
    try {
      return decodeLink(fragment);
    } catch (error) {
      this.complaint = `${(error as Error).message} Your draft is untouched.`;
      return undefined;
    }
  }
}
