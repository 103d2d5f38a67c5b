import { setRules } from './sheets.js';
import { isElement, pathFrom } from './tree.js';

/** Below this ratio of contrast, text counts as hidden. */
const MIN_CONTRAST = 3;

/** WCAG's relative luminance of a computed colour, near enough, plus the 0.05 that its ratio adds. */
function lightOf(colour: string): number {
  const [first = 0, second = 0, third = 0] = colour.match(/(?<=[( ])[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith('ok')) return first ** 3 + 0.05;
  if (colour.startsWith('l')) return ((first + 16) / 116) ** 3 + 0.05;
  const linear = (channel: number) => (channel / (colour.startsWith('rgb') ? 255 : 1)) ** 2.2;
  return 0.2126 * linear(first) + 0.7152 * linear(second) + 0.0722 * linear(third) + 0.05;
}

function alphaOf(colour: string): number {
  return Number(/(?:^rgba.*,|\/) ([\d.]+)/.exec(colour)?.[1] ?? 1);
}

function isReadable(text: string, background: string): boolean {
  const ratio = lightOf(text) / lightOf(background);
  return Math.max(ratio, 1 / ratio) >= MIN_CONTRAST;
}

/** The declarations that make up for a `Canvas` that would hide `host`'s text. */
function remedyFor(host: Element, { color, backgroundColor: canvas }: CSSStyleDeclaration): string {
  if (!color || isReadable(color, canvas)) return '';
  const isDark = lightOf(color) > 0.25;
  const fallback = isDark ? '#121212' : '#fff';
  const remedy = (surface: string) =>
    `--_stack-canvas:${surface};--_stack-link:${isDark ? '#9ab8ff' : '#1a45c4'}`;
  for (const node of pathFrom(host).filter(isElement)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    const isSolid = alphaOf(backgroundColor) > 0.9;
    if (!isSolid && backgroundImage === 'none') continue;
    const surface = isSolid && isReadable(color, backgroundColor) ? backgroundColor : fallback;
    // Faint text on a background much like `Canvas` is as its author meant it.
    return isSolid && backgroundImage === 'none' && surface === fallback ? '' : remedy(surface);
  }
  // The text is on the document's own canvas, which goes by the scheme of the root alone.
  const schemeOf = (element: Element) => getComputedStyle(element).colorScheme;
  return schemeOf(host) === schemeOf(host.ownerDocument.documentElement) ? '' : remedy(fallback);
}

/**
 * Sets `--_stack-canvas` and `--_stack-link` on `host` while the system's colours would hide the
 * text that it inherits, as on a dark site with no `color-scheme`.
 */
export function keepReadable(host: HTMLElement, signal: AbortSignal): void {
  // A DOM for unit tests has no colours, and a subclass may have closed its shadow root.
  if (!globalThis.CSS?.supports || !host.animate || !host.shadowRoot) return;
  const probe = document.createElement('i');
  // No observer reports a change of theme, but a transition does.
  probe.style.cssText = 'position:absolute;background:Canvas;transition:1ms';
  let applied = '';
  const apply = (remedy: string) => {
    if (remedy !== applied) setRules(host, keepReadable, `:host{${(applied = remedy)}}`);
  };
  const update = () => apply(remedyFor(host, getComputedStyle(probe)));
  const observer = new ResizeObserver(update);
  host.shadowRoot.append(probe);
  probe.addEventListener('transitionend', update);
  observer.observe(host);
  signal.addEventListener('abort', () => {
    probe.remove();
    observer.disconnect();
    apply('');
  });
}
