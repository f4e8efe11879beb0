import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Icon, type IconName } from "./Icon";

interface ButtonProps {
  onClick: () => void;
  children: ComponentChildren;
  look?: "primary" | "link";
  icon?: IconName;
  disabled?: boolean;
}

/** A double click counts once: its second half would land on whatever has taken the button's place. */
export function Button({ onClick, children, look, icon, disabled }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${look ?? ""}`}
      aria-disabled={disabled}
      onClick={(event) => !disabled && event.detail < 2 && onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface ToolProps {
  label: string;
  icon: IconName;
  onClick: () => void;
  disabled?: boolean;
  /** Shown beside the icon. */
  text?: string;
}

/** A small button that can be clicked again and again. It keeps the focus when it becomes disabled. */
export function Tool({ label, icon, onClick, disabled, text }: ToolProps): JSX.Element {
  return (
    <button
      type="button"
      class="button tool"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={() => !disabled && onClick()}
    >
      <Icon name={icon} />
      {text}
    </button>
  );
}

interface FoldProps {
  title: string;
  /** What is set inside, so that nothing that matters is hidden by the fold. */
  summary?: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

export function Fold({ title, summary, startsOpen = false, children }: FoldProps): JSX.Element {
  const [open, setOpen] = useState(startsOpen);
  const id = useId();
  return (
    <section class="fold">
      <h2>
        <button type="button" aria-expanded={open} aria-controls={id} onClick={() => setOpen(!open)}>
          <Icon name="chevron" />
          <span class="fold-title">{title}</span> {!open && <span class="fold-summary">{summary}</span>}
        </button>
      </h2>
      <div id={id} class="stack fold-body" hidden={!open}>
        {open && children}
      </div>
    </section>
  );
}

interface MessageProps {
  tone: "info" | "warning" | "error";
  afloat?: boolean;
  children: ComponentChildren;
}

export function Message({ tone, afloat, children }: MessageProps): JSX.Element {
  return (
    <div class={`message ${tone} ${afloat ? "afloat" : ""}`} role={tone === "error" ? "alert" : "status"}>
      <Icon name={tone === "info" ? "info" : "warning"} />
      <div class="stack tight">{children}</div>
    </div>
  );
}

/** `done` runs from 0 to 1; without it the bar only shows that something is going on. */
export function ProgressBar({ label, done }: { label: string; done?: number }): JSX.Element {
  const percent = done === undefined ? undefined : Math.round(100 * Math.min(1, done));
  return (
    <div class="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ transform: done === undefined ? undefined : `scaleX(${Math.min(1, done)})` }} />
    </div>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}
