// What `npm run bench` and `npm run tune` need first: the native peers, and the package as it is released.
import { setUp } from '../../.dev/setup/set-up.mjs';
import { buildTools } from '../../.dev/setup/tools.mjs';

setUp([...buildTools, 'gcc', 'gmp', 'flint', 'ntl', 'pari', 'chromium', 'firefox', 'webkit', 'xvfb']);
await import('../../wasm/scripts/build-package.mjs');
