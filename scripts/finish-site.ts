// What can only be made once the pages are built. The service worker comes last, as it lists every file.
import { writeNotFoundPage } from './site/not-found-page.ts';
import { writeSearchIndex } from './site/search-index.ts';
import { writeServiceWorker } from './site/service-worker.ts';

const SITE = 'build';

await writeSearchIndex(SITE);
await writeNotFoundPage(SITE);
await writeServiceWorker(SITE);
