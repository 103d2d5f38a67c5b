/** The address matches no route. */
export class NotFoundEvent extends Event {
  constructor(readonly url: string) {
    super('notfound');
  }
}
