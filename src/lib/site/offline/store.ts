import type { Files, Part, Release, Status } from './release.ts';

const PARALLEL_DOWNLOADS = 4;

/** One release's files in the browser's cache. It holds nothing whose hash is not the release's own. */
export class Store {
  readonly #release: Release;
  readonly #files: Files;
  readonly #root: string;
  /** Other copies of the site may share the origin, and with it the list of caches. */
  readonly #prefix: string;
  readonly #name: string;
  readonly #downloads: Map<string, Promise<Response>> = new Map();

  constructor(release: Release, root: string) {
    this.#release = release;
    this.#files = { ...release.pages.files, ...release.editor.files };
    this.#root = root;
    this.#prefix = `kernel-playground ${root} `;
    this.#name = this.#prefix + release.id;
  }

  /** The file that a URL asks for, whatever its query. Absent if the release has none such. */
  fileAt(url: string): string | undefined {
    if (!url.startsWith(this.#root)) return undefined;
    const [path] = url.slice(this.#root.length).split(/[?#]/, 1);
    const file = path.replace(/(^|\/)index\.html$/, '$1');
    return Object.hasOwn(this.#files, file) ? file : undefined;
  }

  isOfEditor(file: string | undefined): boolean {
    return file !== undefined && Object.hasOwn(this.#release.editor.files, file);
  }

  async read(file: string): Promise<Response> {
    const stored = await this.#find(file, this.#name);
    return stored ?? (await this.#download(file)).clone();
  }

  /** Stores the pages, and the editor too if an earlier release had it. */
  async install(): Promise<void> {
    const earlier = await this.#otherCaches();
    await this.#storeAll(this.#release.pages, earlier);
    const marks = await Promise.all(
      earlier.map((cacheName) => caches.match(this.#editorMark, { cacheName })),
    );
    if (marks.some(Boolean)) await this.storeEditor(earlier);
  }

  async storeEditor(earlier: string[] = []): Promise<void> {
    await this.#storeAll(this.#release.editor, earlier);
    await (await caches.open(this.#name)).put(this.#editorMark, new Response());
  }

  async deleteOtherReleases(): Promise<void> {
    for (const name of await this.#otherCaches()) await caches.delete(name);
  }

  async deleteAll(): Promise<void> {
    await this.deleteOtherReleases();
    await caches.delete(this.#name);
  }

  async status(): Promise<Status> {
    const keys = await (await caches.open(this.#name)).keys();
    const stored = new Set(keys.map(({ url }) => this.fileAt(url)));
    const statusOf = ({ files, ...sizes }: Part): Status['pages'] => ({
      ...sizes,
      isStored: Object.keys(files).every((file) => stored.has(file)),
    });
    return { pages: statusOf(this.#release.pages), editor: statusOf(this.#release.editor) };
  }

  get #editorMark(): string {
    return `${this.#root}editor-is-stored`;
  }

  /** With its hash in the key, a file can be taken over from an earlier release if it has not changed. */
  #keyOf(file: string): string {
    return `${this.#root}${file}?${this.#files[file]}`;
  }

  async #otherCaches(): Promise<string[]> {
    return (await caches.keys()).filter((name) => name.startsWith(this.#prefix) && name !== this.#name);
  }

  #find(file: string, cacheName: string): Promise<Response | undefined> {
    return caches.match(this.#keyOf(file), { cacheName, ignoreVary: true }).catch(() => undefined);
  }

  async #storeAll({ files }: Part, earlier: string[]): Promise<void> {
    const cache = await caches.open(this.#name);
    const queue = Object.keys(files);
    const work = async (): Promise<void> => {
      for (let file = queue.pop(); file !== undefined; file = queue.pop()) {
        if (await this.#find(file, this.#name)) continue;
        const copies = await Promise.all(earlier.map((name) => this.#find(file, name)));
        await cache.put(this.#keyOf(file), copies.find(Boolean) ?? (await this.#download(file)).clone());
        this.#downloads.delete(file);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  }

  /** The page and the store share one download. Each takes a clone. */
  #download(file: string): Promise<Response> {
    const download = this.#downloads.get(file) ?? this.#fetchChecked(file);
    this.#downloads.set(file, download);
    download.catch(() => this.#downloads.delete(file));
    return download;
  }

  async #fetchChecked(file: string): Promise<Response> {
    // These have their hash in their names, so the browser's own copy is as good as the host's.
    const cache = /^islands\/.+-[\w-]{8}\.\w+$/.test(file) ? 'default' : 'no-cache';
    const response = await fetch(this.#root + file, { integrity: this.#files[file], cache });
    // Browsers refuse a redirected response as a page, and some hosts redirect `404.html`.
    return new Response(await response.blob(), { headers: response.headers });
  }
}
