import { useLayoutEffect, useState } from "preact/hooks";
import { draftLeftAt, setDraft, type Draft, type DraftField } from "../../state/drafts";

/** Without `typed`, the draft is over. `loss` says what a solve would leave out. */
type SetDraft<Typed> = (typed?: Typed, loss?: string) => void;

/** State for what is typed and not yet taken, which a solve knows of, and which is there again when the field is. */
export function useDraft<Typed>(name: string, field: DraftField): [Typed | undefined, SetDraft<Typed>] {
  const [draft] = useState(() => (draftLeftAt(name) ?? { name }) as Draft<Typed>);
  const [, redraw] = useState({});
  Object.assign(draft, { name, field });
  useLayoutEffect(
    () => () => {
      draft.field = undefined;
      if (field.isOptional) setDraft(draft);
      draft.onSettled?.();
    },
    [],
  );
  return [
    draft.typed,
    (typed, loss) => {
      setDraft(draft, typed, loss);
      redraw({});
    },
  ];
}
