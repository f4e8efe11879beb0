import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SavedShop } from "../../excel/shops";
import { forgetShop, renameShop } from "../actions/shops";
import type { Store } from "../state/store";
import { Button } from "./common/controls";
import { TextField } from "./common/fields";

/** Renames or forgets a shop. */
export function ShopFields({ store, shop }: { store: Store; shop: SavedShop }): JSX.Element {
  const [asks, setAsks] = useState(false);
  return (
    <div class="card stack tight" role="group" aria-label="This shop">
      <TextField
        label="Name of the shop"
        value={shop.name}
        hint={`It is read from ${[...new Set(shop.tables.map(({ sheet }) => sheet))].join(", ")}.`}
        onChange={(name) => renameShop(store, shop.id, name)}
      />
      {asks ? (
        <>
          <p>This forgets how it is read, its settings, its pins and its last plan. No cell changes.</p>
          <div class="row">
            <Button onClick={() => forgetShop(store, shop.id)}>Forget it</Button>
            <Button onClick={() => setAsks(false)}>Keep it</Button>
          </div>
        </>
      ) : (
        <Button look="link" onClick={() => setAsks(true)}>
          Forget this shop…
        </Button>
      )}
    </div>
  );
}
