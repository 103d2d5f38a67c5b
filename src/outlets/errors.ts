import { badCall } from '../checks/errors.js';

export function outsideRouter(outlet: string, remedy: string): TypeError {
  return new TypeError(`stack-view: <${outlet}> is outside its router; ${remedy}.`);
}

export function outsideOutlet(name: string, outlet: string): TypeError {
  return badCall(name, `this component is not in a page of <${outlet}>`, 'call it from one');
}

export function missingInternal(name: string, library: string): TypeError {
  return new TypeError(
    `stack-view: the outlet needs ${name}, which this version of ${library} lacks; the manual lists the versions that work.`,
  );
}
