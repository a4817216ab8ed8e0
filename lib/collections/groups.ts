import { KeyMap } from './key-map';
import { arrayOf, push } from './limits';

/** A class, as V8 moves the objects of a literal to the old heap once some have outlived a collection. */
export class Group {
  readonly items: unknown[];

  constructor(
    /** The first of its equal keys. */
    readonly key: unknown,
    first: unknown,
  ) {
    this.items = arrayOf(first);
  }
}

/** Items by key, with keys and items both in the order in which they came. */
export class Groups extends KeyMap<Group> {
  readonly all: Group[] = [];
  private keyless: Group | undefined = undefined;

  add(key: unknown, item: unknown): void {
    const group = this.get(key);
    if (group === undefined) this.start(key, item);
    else push(this.method, group.items, item);
  }

  /** Adds to a group that has its place in `all`, but that no key finds. */
  addKeyless(key: unknown, item: unknown): void {
    if (this.keyless === undefined) this.all.push((this.keyless = new Group(key, item)));
    else push(this.method, this.keyless.items, item);
  }

  private start(key: unknown, item: unknown): void {
    this.all.push(this.set(key, new Group(key, item)));
  }
}
