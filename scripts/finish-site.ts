// What can only be made once the pages are built. The service worker comes last, as it lists every file.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './site/files.ts';
import { writeNotFoundPage } from './site/not-found-page.ts';
import { writeSearchIndex } from './site/search-index.ts';
import { writeServiceWorker } from './site/service-worker.ts';

const SITE = 'build';

// SvelteKit writes each page's data for its router, which no page loads.
for (const file of filesIn(SITE)) if (file.endsWith('__data.json')) rmSync(join(SITE, file));

await writeSearchIndex(SITE);
await writeNotFoundPage(SITE);
await writeServiceWorker(SITE);
