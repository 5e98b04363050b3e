"use client";

import { useState, type ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { FieldFrame } from "@/components/ui/field";
import { Submit, useFormResult } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";

type Words = Record<
  "file" | "hint" | "tooLarge" | "dryRun" | "submit" | "working" | "line" | "download",
  string
>;

export function ImportFields({ words }: { words: Words }): ReactNode {
  const { pending, data } = useFormStatus();
  const { report } = useFormResult();
  const [files, setFiles] = useState<File[]>([]);
  const tooLarge = files.some(({ size }) => size > MAX_UPLOAD_BYTES);

  // The real import uses the file up, so that another click finds none.
  if (data?.get("intent") === "import" && files.length > 0) setFiles([]);

  /** React empties a form after its action. The file stays, so that a dry run can be followed by the real one. */
  function keepFile(input: HTMLInputElement | null): void {
    if (!input || input.files?.length || !files[0]) return;
    const transfer = new DataTransfer();
    transfer.items.add(files[0]);
    input.files = transfer.files;
  }

  return (
    <>
      {tooLarge && <Notice tone="danger">{words.tooLarge}</Notice>}
      <FieldFrame name="file" label={words.file} hint={words.hint}>
        {(control) => (
          <input
            {...control}
            ref={keepFile}
            type="file"
            className="input file:me-3 file:font-medium file:text-accent"
            onChange={(event) => setFiles([...(event.currentTarget.files ?? [])])}
          />
        )}
      </FieldFrame>
      <div className="flex flex-wrap items-center gap-2">
        <Submit name="intent" value="dry-run" disabled={tooLarge} className="button button-plain">
          {words.dryRun}
        </Submit>
        <Submit name="intent" value="import" disabled={tooLarge}>
          {words.submit}
        </Submit>
        {pending && <progress aria-label={words.working} className="accent-accent" />}
      </div>
      {report && (
        <>
          <ul className="grid gap-1 text-sm">
            {report.rows.map(([line, email, reason]) => (
              <li key={line}>
                <strong className="font-semibold">{`${words.line} ${line}: `}</strong>
                {`${reason} ${email}`}
              </li>
            ))}
          </ul>
          <a
            className="link text-sm leading-6"
            download="skipped.csv"
            href={`data:text/csv;charset=utf-8,${encodeURIComponent(report.csv)}`}
          >
            {words.download}
          </a>
        </>
      )}
    </>
  );
}
