import { useNavigation } from 'react-router';
import 'stack-view-element/all';
import type {} from 'stack-view-element/react';
import { StackOutlet } from 'stack-view-element/react-router';

/** The layout. It is rendered once, around every page. */
export function App() {
  const isLoading = useNavigation().state !== 'idle';
  return (
    <>
      <header>
        <stack-toolbar for="tabs" />
      </header>
      <switch-view id="tabs" className="fill" role="main" aria-busy={isLoading}>
        <StackOutlet
          id="orders"
          path="/orders"
          data-stack-title="Orders"
          data-stack-icon="📦"
          keep-alive="10"
          swipe-back
          back-key
        />
        <StackOutlet
          id="settings"
          path="/settings"
          data-stack-title="Settings"
          data-stack-icon="⚙"
          swipe-back
          back-key
        />
      </switch-view>
      <stack-tabs for="tabs" variant="bar" label="Sections" />
    </>
  );
}
