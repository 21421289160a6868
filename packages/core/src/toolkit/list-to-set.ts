import { createCell } from '../collections/cell';
import { setUnion, validateSet } from '../collections/sets';
import { splitList } from '../text/words';
import { fitItem, type CellView } from './arguments/cells';

/** Makes `set` the items of a list, each cut to fit. SPICE: `lparss`. */
export function splitListIntoSet(list: string, delimiters: string, set: CellView<string>): void {
  const storage = splitList(list, delimiters).map((item) => fitItem(item, set));
  const items = validateSet({ ...createCell<string>(), storage }, storage.length);
  setUnion(items, createCell(), set);
}
