import * as core from '@angular/core';
import { outsideOutlet } from '../errors.js';
import { addToolBox, PageHandle, type StackPageOptions } from '../page-handle.js';
import type { DirectiveDeclaration } from './declarations.js';

function injectHandle(caller: string): PageHandle {
  const handle = core.inject(PageHandle, { optional: true });
  if (!handle) throw outsideOutlet(caller, 'stack-view stackOutlet');
  return handle;
}

/** Sets the title, transition and presentation of the page that this component is in. */
export function injectStackPage(options: StackPageOptions | (() => StackPageOptions)): void {
  const handle = injectHandle('injectStackPage');
  core.effect((onCleanup) =>
    onCleanup(handle.configure({ ...(typeof options === 'function' ? options() : options) })),
  );
}

/** Whether the page around this component is current, visible and at rest. */
export function injectPageActive(): core.Signal<boolean> {
  const { subscribe, isActive } = injectHandle('injectPageActive');
  const active = core.signal(isActive());
  // The stack may move while Angular renders.
  const update = () => core.untracked(() => active.set(isActive()));
  core.inject(core.DestroyRef).onDestroy(subscribe(update));
  return active.asReadonly();
}

/** As `*stackTools` on an element, shows that in a `<stack-toolbar>` while the page around it is current. */
export class StackTools {
  constructor() {
    const handle = injectHandle('stackTools');
    const view = core
      .inject(core.ViewContainerRef)
      .createEmbeddedView(core.inject(core.TemplateRef));
    core.afterNextRender(() => {
      const box = addToolBox(handle.element!);
      box.append(...(view.rootNodes as Node[]));
      view.onDestroy(() => box.remove());
    });
  }

  static ɵfac = (): StackTools => new StackTools();
  static ɵdir: core.ɵɵDirectiveDeclaration<
    StackTools,
    '[stackTools]',
    never,
    Record<never, string>,
    Record<never, string>,
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '17.0.0',
    version: '21.2.0',
    ngImport: core,
    type: StackTools,
    isStandalone: true,
    selector: '[stackTools]',
  } as DirectiveDeclaration);
}
