import { cloneVNode } from 'vue';
import type { PageView } from './page.js';
import type { Setting } from './setting.js';

/** Holds a navigation back until its page has its content, where a framework renders that late. */
export class LoadingPages {
  readonly view?: PageView;
  readonly #loading = new Set<number>();
  readonly #show: () => void;
  #awaited?: number;

  constructor(setting: Setting | undefined, show: () => void) {
    this.#show = show;
    this.view =
      setting &&
      ((id, props) =>
        cloneVNode(
          setting.view(props, () => this.#onReady(id)),
          { onVnodeBeforeMount: () => this.#loading.add(id) },
        ));
  }

  /** Call when the outlet has been rendered with the page `id` on top. */
  showWhenReady(id: number | undefined): void {
    this.#awaited = this.#loading.has(id!) ? id : undefined;
    if (this.#awaited === undefined) this.#show();
  }

  #onReady(id: number) {
    this.#loading.delete(id);
    if (id === this.#awaited) this.showWhenReady(id);
  }
}
