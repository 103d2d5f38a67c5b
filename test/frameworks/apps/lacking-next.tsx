// Next, as it might be one day. The test makes this file stand for each of Next's modules too.
import { createRoot } from 'react-dom/client';
import { StackOutlet } from 'stack-view-element/next';

export const usePathname = () => '/';

createRoot(document.getElementById('root')!).render(<StackOutlet />);
