import { insetsIn } from '../../screen/safe-area.js';
import { prefersReducedMotion, readTiming } from '../../transitions/settings.js';

/**
 * Has `panel` glide to the height that its content gives it. Only the space around the content is
 * animated, and each glide adds to those under way, so content may also change on every frame.
 */
export class Growth {
  readonly #panel: HTMLElement;
  readonly #resizes?: ResizeObserver;
  readonly #glides = new Set<Animation>();
  #last?: { height: number; room: string };

  constructor(panel: HTMLElement) {
    this.#panel = panel;
    this.#resizes =
      globalThis.ResizeObserver &&
      new ResizeObserver(([entry]) => this.#onResize(entry!.contentRect.height));
  }

  /** Takes the height that it has by the next frame as its own. */
  watch(): void {
    this.stop();
    this.#resizes?.observe(this.#panel);
  }

  stop(): void {
    this.#resizes?.disconnect();
    this.#last = undefined;
    for (const glide of this.#glides) glide.cancel();
    this.#glides.clear();
  }

  #onResize(height: number) {
    const panel = this.#panel;
    const dialog = panel.parentElement!;
    const { padding } = getComputedStyle(dialog);
    const room = [dialog.clientWidth, dialog.clientHeight, padding, insetsIn(panel).bottom].join();
    const last = this.#last;
    this.#last = { height, room };
    // It keeps up with a window or a keyboard.
    if (last?.room !== room || !last.height || !height || prefersReducedMotion()) return;
    const shortfall = `${last.height - height}px`;
    const property = height > last.height ? 'marginBottom' : 'paddingBottom';
    const glide = panel.animate(
      { [property]: [shortfall, '0px'] },
      { ...readTiming(panel), composite: 'add' },
    );
    this.#glides.add(glide);
    glide.onfinish = () => this.#glides.delete(glide);
  }
}
