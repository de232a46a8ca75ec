import { writeFileSync } from 'node:fs';
import { describeApi } from './support/describe-api.mjs';

writeFileSync(new URL('api.snapshot.txt', import.meta.url), await describeApi());
