/** NTL's `mul`, `divRem` (the quotient, then the remainder) or `roots` (unsorted), as numbers. Node only. */
export async function ntl(operation, modulus) {
  const { nativePeer } = await import('../native.mjs');
  const peer = nativePeer('ntl', ['-lntl', '-lgmp', '-pthread']);
  const run = ([f, g = []]) =>
    peer.ask([operation, modulus, f.length, f.join(' '), g.length, g.join(' ')], Number);
  return { run, close: peer.close };
}
