/** The number in the `data-<name>` attribute of what is at a point on the screen, or −1. */
export function numberAt({ clientX, clientY }: MouseEvent, name: 'row' | 'column'): number {
  return Number(
    document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>(`[data-${name}]`)?.dataset[name] ?? -1,
  );
}

/** Follows a drag that starts with this event, anywhere in the window, until the button comes up. */
export function followDrag(move: (event: PointerEvent) => void, end?: (event: PointerEvent) => void): void {
  const finished = new AbortController();
  const options = { signal: finished.signal };
  addEventListener('pointermove', move, options);
  addEventListener('pointercancel', () => finished.abort(), options);
  addEventListener(
    'pointerup',
    (event) => {
      finished.abort();
      end?.(event);
    },
    options,
  );
}
