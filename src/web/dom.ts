export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** Strings become text nodes, so no name that a client chose is ever read as markup. */
export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function headings(...titles: string[]): HTMLElement {
  return element('tr', '', ...titles.map((title) => element('th', '', title)));
}
