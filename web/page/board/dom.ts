/** Creates a `div` as the last child of `parent`. */
export function appendDiv(
  parent: HTMLElement,
  className: string,
  attributes: Record<string, string> = {},
): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  if (className) element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
