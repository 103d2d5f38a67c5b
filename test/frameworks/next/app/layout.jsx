import { Suspense } from 'react';
import { WATCH_PROBLEMS } from '../../../support/problems.mjs';

export const metadata = { icons: 'data:,' };

const STYLE = '<style>stack-view, switch-view { height: 300px; --stack-duration: 30ms }</style>';

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <div dangerouslySetInnerHTML={{ __html: WATCH_PROBLEMS + STYLE }} />
        <div id="root">
          <Suspense>{children}</Suspense>
        </div>
      </body>
    </html>
  );
}
