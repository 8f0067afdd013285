/** Two panes with a divider that can be dragged, or moved with the arrow keys. */
import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { kept } from '../state/kept.js';

const shares = kept<Readonly<Record<string, number>>>('pane sizes', {});
const [LEAST, MOST] = [10, 90];
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

interface SplitProps {
  /** Names the divider, and the size that is kept. */
  readonly label: string;
  /** The first pane's part of the room, in percent. */
  readonly share: number;
  readonly stacked?: boolean;
  /** If the second is missing, the first gets all the room. */
  readonly children: [ComponentChildren, ComponentChildren];
}

export function Split({ label, share: usual, stacked, children: [first, second] }: SplitProps): JSX.Element {
  const share = shares.value[label] ?? usual;
  const resize = (to: number): void => {
    shares.value = { ...shares.value, [label]: Math.max(LEAST, Math.min(MOST, to)) };
  };
  const drag = ({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    const room = currentTarget.parentElement?.getBoundingClientRect();
    if (!room || !currentTarget.hasPointerCapture(pointerId)) return;
    resize(100 * (stacked ? (clientY - room.top) / room.height : (clientX - room.left) / room.width));
  };
  return (
    <div
      class={`split${stacked ? ' stacked' : ''}`}
      style={{ '--sizes': second ? `${share}% 8px minmax(0, 1fr)` : '100%' }}
    >
      {first}
      {second && (
        <hr
          tabIndex={0}
          aria-label={label}
          aria-orientation={stacked ? 'horizontal' : 'vertical'}
          aria-valuenow={Math.round(share)}
          aria-valuemin={LEAST}
          aria-valuemax={MOST}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onDblClick={() => resize(usual)}
          onKeyDown={({ key }) => STEPS[key] && resize(share + STEPS[key])}
        />
      )}
      {second}
    </div>
  );
}
