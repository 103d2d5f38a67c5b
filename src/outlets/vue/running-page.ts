import { getCurrentInstance } from 'vue';
import { always, type Owner } from '../key-listeners.js';
import { isInScopeOf, pageInstances } from './internals.js';

/** Vue says which component is running only in its setup and its hooks. */
export function runningPage(): Owner | undefined {
  let instance = getCurrentInstance();
  if (!instance) return undefined;
  if (!isInScopeOf(instance)) return always;
  while (instance && !pageInstances.has(instance)) instance = instance.parent;
  return instance ? pageInstances.get(instance) : always;
}
