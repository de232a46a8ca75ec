import { format } from 'node:util';

let runs = 0;

/** Runs a snippet as a module against the built package, and gives what it printed. */
export async function runSnippet(source) {
  const printed = [];
  runs += 1;
  const key = `snippetConsole${runs}`;
  globalThis[key] = { log: (...values) => printed.push(format(...values)) };
  // A data: module cannot resolve a package's name by itself.
  const resolved = source.replace(
    /^(import .*|\}) from '(seminum[^']*)';$/gm,
    (_line, head, name) => `${head} from '${import.meta.resolve(name)}';`,
  );
  await import(`data:text/javascript,${encodeURIComponent(`const console = ${key};\n${resolved}`)}`);
  return printed.join('\n');
}
