import { renderToString } from 'react-dom/server';
import 'stack-view-element';
import { App } from './react-app';

export const markup = renderToString(<App />);
