import { Steps } from '../../../client';

export default function Layout({ children }) {
  return <Steps slides>{children}</Steps>;
}
