/** The way to copy on plain http, where browsers withhold the clipboard API. */
function copyBySelection(text: string): void {
  const focused = document.activeElement as HTMLElement | null;
  const area = Object.assign(document.createElement('textarea'), {
    value: text,
    className: 'visually-hidden',
  });
  document.body.append(area);
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  focused?.focus();
  if (!copied) {
    throw new Error('The browser refused to copy.');
  }
}

export async function copyText(text: Promise<string>): Promise<void> {
  if (!navigator.clipboard) {
    return copyBySelection(await text);
  }
  if (typeof ClipboardItem === 'undefined') {
    return navigator.clipboard.writeText(await text);
  }
  // Safari only lets a write begin during the click, so the text follows as a promise.
  const blob = text.then((content) => new Blob([content], { type: 'text/plain' }));
  await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
}

export function downloadText(fileName: string, text: string, type = 'text/plain'): void {
  const href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
