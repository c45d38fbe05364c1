// Groups the forms that may stand at one place of an answer. A key means the same in all of them, so
// an answer is read without choosing a branch, and an invalid one as well as a valid one.
import { cached } from "../../engine/index.js";
import { formsFrom, type Form, type Member, type ObjectForm } from "./form.js";

export interface Position {
  readonly objects: ObjectForm[];
  readonly members: Map<string, Member[]>;
  item?: Form | undefined;
}

export function positionsOf(root: Form): (form: Form) => Position {
  const forms = formsFrom(root);
  const joinedTo = new Map<Position, Position>();
  const own = new Map<Form, Position>();
  function positionOf(form: Form): Position {
    let position = cached(own, form, () => ({ objects: [], members: new Map() }));
    for (let next; (next = joinedTo.get(position));) position = next;
    own.set(form, position);
    return position;
  }

  const pairs: [Form, Form][] = [];
  function add(position: Position, objects: readonly ObjectForm[], items: readonly Form[]): void {
    position.objects.push(...objects);
    for (const member of objects.flatMap(({ members }) => members)) {
      const rivals = cached(position.members, member.key, () => []);
      if (rivals.push(member) > 1) pairs.push([rivals[0]!.form, member.form]);
    }
    for (const item of items) pairs.push([(position.item ??= item), item]);
  }
  for (const form of forms) {
    if (form.kind === "union") for (const branch of form.branches) pairs.push([form, branch]);
    if (form.kind === "object") add(positionOf(form), [form], []);
    if (form.kind === "list") add(positionOf(form), [], [...form.prefix, form.item]);
  }
  // Joining two positions joins those of their members, which this loop then reaches too.
  for (const pair of pairs) {
    const [larger, smaller] = pair
      .map(positionOf)
      .sort((one, other) => other.objects.length - one.objects.length) as [Position, Position];
    if (larger === smaller) continue;
    joinedTo.set(smaller, larger);
    add(larger, smaller.objects, smaller.item ? [smaller.item] : []);
  }
  return positionOf;
}
