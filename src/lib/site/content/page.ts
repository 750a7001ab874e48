import type { Showing } from '../../runtime/stage.ts';
import type { PreparedScenario } from '../../workbench/player/prepared.ts';

export interface Link {
  title: string;
  /** From the site's root, such as `/mailbox/crc/`. */
  path: string;
}

/** One of the Linux documents that a topic covers. */
export interface OriginalDocument {
  title: string;
  url: string;
}

/** A folder of `content/`: a topic, or the guide. */
export interface Section extends Link {
  id: string;
  /** For the header, where room is short. */
  shortTitle: string;
  blurb: string;
  isTopic: boolean;
}

/** A scenario that a page can load into its widget. */
export interface Demo extends PreparedScenario {
  panels?: string[];
}

/** What a paste box says while it is empty. */
export interface PasteOffer {
  label: string;
  samples: { title: string; text: string }[];
}

export interface Heading {
  id: string;
  title: string;
}

/** A page, rendered and ready to ship. */
export interface Page extends Link {
  question: string;
  html: string;
  headings: Heading[];
  documents: OriginalDocument[];
  paste?: PasteOffer;
  /** The first is on screen when the page opens. */
  demos: Demo[];
  opening?: Showing;
}
