export const largestFile = 64 * 2 ** 20;

/** A file's text for the field and the link. The computation is given the bytes themselves. */
export function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const decode = (encoding: string, fatal = false) =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  if ((first === 0xff && second === 0xfe) || second === 0) {
    return decode('utf-16le');
  }
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return decode('utf-16be');
  }
  try {
    return decode('utf-8', true);
  } catch {
    return decode('windows-1252');
  }
}
