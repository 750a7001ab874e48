// Makes sure that there is a Chromium for the browser tests and the benchmark.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.js';

const FROM_DEBIAN = 'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium';
const FROM_PLAYWRIGHT = 'npx playwright install chromium';

// Debian's package brings the libraries that it needs, but only root may install it.
for (const command of process.getuid?.() === 0 ? [FROM_DEBIAN, FROM_PLAYWRIGHT] : [FROM_PLAYWRIGHT]) {
  if (!findBrowser()) spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, 'inherit'] });
}

if (!findBrowser()) {
  console.error('No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH to it.');
  process.exit(1);
}
