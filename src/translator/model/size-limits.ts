/** A notification repeats the INDEX of each of its objects (RFC 6643 section 9), so a small module can ask for a lot. */
import type { Unit } from './unit.js';

export interface SizeLimits {
  readonly maxIndexLength: number;
  readonly maxNotificationLeaves: number;
}

/** Over the limit, the notifications lose their objects, so that no job spends time on them. */
export function limitNotifications(unit: Unit, { maxNotificationLeaves }: SizeLimits): void {
  const notifications = unit.nodes.filter(({ kind }) => kind === 'notification');
  let leaves = 0;
  for (const { objects, definition } of notifications) {
    for (const { object } of objects)
      leaves += 1 + (object?.kind === 'column' ? (object.parent?.indexes.length ?? 0) : 0);
    if (leaves <= maxNotificationLeaves) continue;
    const message = `the notifications up to here need more than ${maxNotificationLeaves} leaves, the limit that max-notification-leaves sets`;
    unit.report.add('limit-exceeded', definition.at, message);
    for (const notification of notifications) notification.objects = [];
    return;
  }
}
