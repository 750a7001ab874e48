/** Files by their address from the site's root (`mailbox/` for a page), each with its integrity hash. */
export type Files = Record<string, string>;

export interface Part {
  files: Files;
  bytes: number;
  gzippedBytes: number;
}

/** One build of the site. The build writes it into the service worker. */
export interface Release {
  id: string;
  /** Everything but the editor. It is stored on the first visit. */
  pages: Part;
  /** Monaco, which is stored once it is used or asked for. */
  editor: Part;
}

/** What a page can ask of the service worker. Each is answered with a `Status`. */
export type Order =
  | { kind: 'report' }
  | { kind: 'store-editor' }
  /** The page fetched these before the service worker could see it. */
  | { kind: 'used'; urls: string[] }
  | { kind: 'take-over' };

export type Status = Record<'pages' | 'editor', Omit<Part, 'files'> & { isStored: boolean }>;
