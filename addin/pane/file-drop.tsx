import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { t } from "../language/language";

// A file that misses every target would otherwise replace the page, and with it the formulas.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if ((event as DragEvent).dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}

const taken = new WeakSet<Event>();

interface Props {
  /** Given one file at least. */
  onFiles: (files: File[]) => void;
}

export function DropZone(
  props: Props & { class: string; children: ComponentChildren },
): JSX.Element {
  const [isOver, setOver] = useState(false);
  return (
    <div
      class={props.class + (isOver ? " is-over" : "")}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        const { dataTransfer } = event;
        setOver(false);
        // A zone may lie inside another, which must only stop showing that it is the target.
        if (taken.has(event)) return;
        taken.add(event);
        if (dataTransfer?.files[0]) props.onFiles([...dataTransfer.files]);
      }}
    >
      {props.children}
    </div>
  );
}

/** @param purpose The one argument that it fills, which a screen reader also says. */
export function FileButton({
  onFiles,
  purpose,
  isPrimary,
}: Props & { purpose?: string; isPrimary?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const label = t("Choose a file");
  return (
    <>
      <button
        type="button"
        class={isPrimary ? "primary" : ""}
        aria-label={purpose && `${label}: ${purpose}`}
        onClick={() => input.current?.click()}
      >
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={purpose === undefined}
        accept=".csv,.tsv,.txt,.xlsx,.json"
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) onFiles([...currentTarget.files]);
          // So that the same file, saved again, can be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
