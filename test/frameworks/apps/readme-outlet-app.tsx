import { createBrowserRouter, Link } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { StackOutlet } from 'stack-view-element/react-router';

const Layout = () => <StackOutlet swipe-back style={{ height: '100dvh' }} />;

const router = createBrowserRouter([
  {
    Component: Layout,
    children: [
      { index: true, element: <Link to="/about">About</Link> },
      { path: 'about', element: <button data-stack-back>Back</button> },
    ],
  },
]);

export const App = () => <RouterProvider router={router} />;
