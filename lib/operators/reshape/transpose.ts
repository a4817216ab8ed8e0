import { type Context, NONE, type Reader, type Routine } from '../../engine/protocol';
import { buffering } from '../shared/buffering';

function* columnsOf(rows: unknown[], context: Context): Routine {
  let readers = rows.map((row) => context.openItem(row));
  // Dropping the rows that have ended keeps one long row among many short ones linear.
  while (readers.length > 0) {
    const column: unknown[] = [];
    const live: Reader[] = [];
    for (const reader of readers) {
      let item = reader.read();
      if (context.isPending(item)) item = yield item;
      if (item === NONE) continue;
      column.push(item);
      live.push(reader);
    }
    readers = live;
    if (column.length > 0) yield column;
  }
}

export const transpose = buffering((rows, _args, _method, context) => context.produce(columnsOf(rows, context)));
