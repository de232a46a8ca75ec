// What a pool's worker runs in a browser. It carries no wasm: the pool sends the compiled pieces.
import { serveInBrowser } from '../worker/serve-in-browser.js';

serveInBrowser();
