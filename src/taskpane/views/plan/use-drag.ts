import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** A row that is held at an end of the list moves on by one so often. */
const SCROLL_MS = 90;

interface Rows {
  list: RefObject<HTMLElement | null>;
  count: number;
  rowHeight: number;
  /** The list must scroll to keep the moved row in view. */
  onMove: (to: number) => void;
}

interface Drag {
  isDragging: boolean;
  start: (event: PointerEvent) => void;
  move: (event: PointerEvent) => void;
  end: () => void;
}

/** Drags a row through a list, and on past the rows in view. */
export function useDrag({ list, count, rowHeight, onMove }: Rows): Drag {
  const [row, setRow] = useState<number>();
  /** Absent until the pointer has left its first row, so that a click at an end of the list scrolls nothing. */
  const pointerY = useRef<number | undefined>(undefined);
  const within = (to: number): number => Math.max(0, Math.min(count - 1, to));

  function onScreen(): { top: number; bottom: number } {
    const { top, bottom } = list.current!.getBoundingClientRect();
    return { top: Math.max(0, top), bottom: Math.min(window.innerHeight, bottom) };
  }

  function rowAt(y: number): number {
    const { top, bottom } = onScreen();
    const inList = Math.max(top + 1, Math.min(bottom - 1, y)) - list.current!.getBoundingClientRect().top;
    return within(Math.floor((inList + list.current!.scrollTop) / rowHeight));
  }

  /** -1 at the top of the list, 1 at its bottom, and 0 between them. */
  function pullAt(y: number): number {
    const { top, bottom } = onScreen();
    return y < top + rowHeight / 3 ? -1 : y > bottom - rowHeight / 3 ? 1 : 0;
  }

  function dragTo(to: number): void {
    if (to === row) return;
    setRow(to);
    onMove(to);
  }

  const scrollOn = useRef(() => {});
  scrollOn.current = () => {
    const pull = pointerY.current === undefined ? 0 : pullAt(pointerY.current);
    if (pull === 0 || row === undefined) return;
    // The pane scrolls too where it cuts the list off.
    const { top, bottom } = list.current!.getBoundingClientRect();
    if (pull < 0 ? top < 0 : bottom > window.innerHeight) window.scrollBy(0, pull * rowHeight);
    dragTo(within(row + pull));
  };
  const isDragging = row !== undefined;
  useEffect(() => {
    const timer = isDragging ? window.setInterval(() => scrollOn.current(), SCROLL_MS) : undefined;
    return () => clearInterval(timer);
  }, [isDragging]);

  return {
    isDragging,
    start({ pointerId, clientY }) {
      list.current!.setPointerCapture(pointerId);
      pointerY.current = undefined;
      setRow(rowAt(clientY));
    },
    move({ clientY }) {
      if (row === undefined) return;
      const to = rowAt(clientY);
      if (to !== row || pointerY.current !== undefined) pointerY.current = clientY;
      // At an end, the row may be further on than the pointer.
      if (pullAt(clientY) * (to - row) >= 0) dragTo(to);
    },
    end: () => setRow(undefined),
  };
}
