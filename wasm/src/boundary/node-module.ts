import requireInNode from 'generated:require';

/** One of Node's modules, asked for in ways that bundlers do not follow. Nothing on other hosts. */
export function nodeModule<Module>(name: string): Module | undefined {
  return (globalThis.process?.getBuiltinModule?.(name) ?? requireInNode?.(name)) as Module | undefined;
}
