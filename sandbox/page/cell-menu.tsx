import type { JSX } from "preact";
import type { Button } from "../host/manifest";
import type { Desk } from "./desk";

/** The add-in's part of a cell's context menu. */
export function CellMenu({ desk }: { desk: Desk }): JSX.Element {
  function choose(button: Button): void {
    document.getElementById("cell-menu")!.hidePopover();
    void desk.attempt(() => desk.addin.click(button));
  }
  return (
    <div id="cell-menu" popover="auto" role="menu">
      {desk.manifest.cellMenu.map((button) => (
        <button key={button.label} role="menuitem" onClick={() => choose(button)}>
          {button.label}
        </button>
      ))}
    </div>
  );
}

/** Opens once the mouse button is up, which would close it again. */
export function openCellMenu({ button, clientX, clientY }: MouseEvent): void {
  if (button !== 2) return;
  const menu = document.getElementById("cell-menu")!;
  menu.style.cssText = `margin: 0; padding: 4px; border-width: 1px; left: ${clientX}px; top: ${clientY}px`;
  menu.showPopover();
}
