type Method = (...args: unknown[]) => unknown;

/**
 * Gives one object a method of its own, and changes no prototype. `wrapper` gets the former method and
 * the arguments. Returns how to undo it.
 */
export function wrapMethod(
  owner: object,
  name: string,
  wrapper: (call: Method, args: unknown[]) => unknown,
): () => void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  const method: unknown = Reflect.get(owner, name);
  // The browser may lack it, or a form's field may hide it.
  if (typeof method !== 'function') return () => {};
  const former = () =>
    (own ? method : Reflect.get(Object.getPrototypeOf(owner) as object, name)) as Method;
  // A proxy, since jQuery and its like use a method only if it prints as native code.
  const value = new Proxy(method, {
    apply: (_method, self, args: unknown[]) => wrapper(former().bind(self), args),
  });
  Reflect.defineProperty(owner, name, { value, writable: true, configurable: true });
  return () =>
    void (own ? Reflect.defineProperty(owner, name, own) : Reflect.deleteProperty(owner, name));
}
