/** Of elements that share a name, those before the first that is meant. None, if none is. */
export function inTheWay(namesakes: Element[], isMeant: (element: Element) => boolean): Element[] {
  return namesakes.slice(0, Math.max(namesakes.findIndex(isMeant), 0));
}
