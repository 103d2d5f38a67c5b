// Next, as it might be one day. The test makes this file stand for each of Next's modules too.
import { createContext } from 'react';
import { createRoot } from 'react-dom/client';
import { StackOutlet } from 'stack-view-element/next';

const context = createContext({ url: '/', parentTree: [], parentRenderTree: { data: {} } });
const lacksContext = location.search === '?AppRouterContext';

export const AppRouterContext = lacksContext ? undefined : context;
export {
  context as GlobalLayoutRouterContext,
  context as LayoutRouterContext,
  context as NavigationPromisesContext,
  context as PathnameContext,
  context as PathParamsContext,
  context as SearchParamsContext,
};
export const publicAppRouterInstance = {};
export const usePathname = () => '/';
export default function LayoutRouter({ slot }: { slot: string }) {
  return slot;
}

createRoot(document.getElementById('root')!).render(<StackOutlet />);
