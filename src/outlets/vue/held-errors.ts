import {
  ErrorCodes,
  getCurrentInstance,
  handleError,
  onErrorCaptured,
  onScopeDispose,
  watch,
  type ComponentPublicInstance,
  type Ref,
} from 'vue';
import { report } from '../../checks/errors.js';

/** Holds back the errors of a covered page until it is current again, or goes. */
export function holdErrors(isCurrent: Ref<boolean>, isMounted: () => boolean): void {
  const instance = getCurrentInstance()!;
  const held: [error: unknown, source: ComponentPublicInstance | null, info: string][] = [];
  onErrorCaptured((...caught) => isCurrent.value || (held.push(caught), false));
  // Not to the app's boundaries, which would take the place of another page.
  const reportAll = () => {
    for (const caught of held.splice(0))
      (instance.appContext.config.errorHandler ?? report)(...caught);
  };
  watch(isCurrent, (is) => {
    for (const [error] of is ? held.splice(0) : [])
      handleError(error, instance, ErrorCodes.COMPONENT_UPDATE, false);
  });
  watch(isMounted, reportAll);
  onScopeDispose(reportAll);
}
