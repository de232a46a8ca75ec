import type { TargetedEvent, VNode } from 'preact';
import { useState } from 'preact/hooks';

const largestFile = 64 * 2 ** 20;

/** A file's text for the field and the link. The computation is given the bytes themselves. */
function decodeFile(bytes: Uint8Array): string {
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

export function OpenFile({ onChange }: { onChange(text: string, bytes: Uint8Array): void }): VNode {
  const [failure, setFailure] = useState('');
  async function open({ currentTarget: picker }: TargetedEvent<HTMLInputElement>): Promise<void> {
    const file = picker.files?.[0];
    if (file === undefined) {
      return;
    }
    try {
      if (file.size > largestFile) {
        throw new Error(`it is larger than ${largestFile / 2 ** 20} MB`);
      }
      const bytes = new Uint8Array(await file.arrayBuffer());
      onChange(decodeFile(bytes), bytes);
      setFailure('');
    } catch (error) {
      setFailure(`${file.name} was not opened: ${(error as Error).message}.`);
    }
    // Lets the same file be chosen again after it has been edited.
    picker.value = '';
  }
  return (
    <div class="toolbar small">
      <label class="button">
        Open a file…
        <input type="file" class="visually-hidden" onChange={open} />
      </label>
      <span role="alert">{failure && <span class="problem">{failure}</span>}</span>
    </div>
  );
}
