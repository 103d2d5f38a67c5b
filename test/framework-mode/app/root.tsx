import {
  Link,
  Links,
  Meta,
  Outlet,
  Scripts,
  ScrollRestoration,
  useLoaderData,
  useNavigation,
} from 'react-router';
import { useEffect } from 'react';
import { StackOutlet } from 'stack-view-element/react-router';

const WATCH = `problems = []; console.error = console.warn = (text) => problems.push(String(text));
  addEventListener('error', (event) => problems.push(event.message))`;

export const loader = () => process.env.OUTLET === 'stack';

export default function Root() {
  const isStack = useLoaderData<typeof loader>();
  useEffect(() => void (document.body.dataset.hydrated = ''), []);
  return (
    <html lang="en">
      <head>
        <script dangerouslySetInnerHTML={{ __html: WATCH }} />
        <link rel="icon" href="data:," />
        <Meta />
        <Links />
      </head>
      <body>
        <Link to="/orders/2">Second</Link> <Link to="/orders/0">Lost</Link>{' '}
        <b>{useNavigation().state}</b>
        {isStack ? <StackOutlet id="stack" style={{ height: 300 }} /> : <Outlet />}
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}
