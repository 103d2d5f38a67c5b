/** Says `text` once to users of assistive technology. `parent` holds the fallback live region. */
export function createAnnouncer(
  parent: HTMLElement & { ariaNotify?(text: string): void },
): (text: string) => void {
  if (parent.ariaNotify) return (text) => parent.ariaNotify!(text);
  const region = document.createElement('div');
  region.id = 'announcer';
  region.ariaLive = 'polite';
  parent.append(region);
  return (text) => region.replaceChildren(text);
}
