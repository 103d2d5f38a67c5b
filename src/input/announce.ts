/** Says `text` once to users of assistive technology. `parent` holds the fallback live region. */
export function createAnnouncer(parent: HTMLElement): (text: string) => void {
  if ('ariaNotify' in parent) return (text) => (parent.ariaNotify as (text: string) => void)(text);
  const region = document.createElement('div');
  region.id = 'announcer';
  region.ariaLive = 'polite';
  (parent as HTMLElement).append(region);
  return (text) => region.replaceChildren(text);
}
