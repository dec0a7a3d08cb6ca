/**
 * Copies an element's text, and returns whether that worked. Discord's iframe may not use the
 * Clipboard API, but can still copy a selection. If both fail, the text stays selected.
 */
export async function copyElementText(element: Element): Promise<boolean> {
  getSelection()?.selectAllChildren(element);
  // This comes first because it works only while the click is being handled.
  if (document.execCommand('copy')) return true;
  try {
    await navigator.clipboard.writeText(element.textContent ?? '');
    return true;
  } catch {
    return false;
  }
}
