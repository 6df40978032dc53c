/** Adding to a list of named things, such as templates or phrases, without ever replacing one. */

export interface Naming<Item> {
  readonly nameOf: (item: Item) => string;
  /** The same item under a name that ends in the number. */
  readonly numbered: (item: Item, number: number) => Item;
  readonly reserved?: readonly string[];
}

export interface Merged<Item> {
  readonly items: readonly Item[];
  readonly alreadyHere: number;
  /** The new names of items whose own was taken. */
  readonly renamed: readonly string[];
}

export function mergedByName<Item>(
  present: readonly Item[],
  added: readonly Item[],
  { nameOf, numbered, reserved = [] }: Naming<Item>,
): Merged<Item> {
  const keyOf = (item: Item): string => nameOf(item).toLowerCase();
  const taken = new Set([...reserved.map((name) => name.toLowerCase()), ...present.map(keyOf)]);
  const known = new Set(present.map((item) => JSON.stringify(item)));
  const items = [...present];
  const renamed: string[] = [];
  for (const item of added) {
    let named = item;
    for (let number = 2; taken.has(keyOf(named)) && !known.has(JSON.stringify(named)); number++) {
      named = numbered(item, number);
    }
    if (taken.has(keyOf(named))) continue;
    if (named !== item) renamed.push(nameOf(named));
    taken.add(keyOf(named));
    known.add(JSON.stringify(named));
    items.push(named);
  }
  return { items, renamed, alreadyHere: present.length + added.length - items.length };
}
