"use server";

import { csvLines } from "@/lib/admin/csv";
import { Columns, meanings } from "@/lib/admin/import/columns";
import { previewTable } from "@/lib/admin/import/preview";
import { uploadUsers } from "@/lib/admin/transfer-users";
import type { FormState } from "@/lib/contracts/form";
import { UnusableFile } from "@/lib/contracts/import";
import { invalid, ok } from "@/lib/contracts/result";
import { adminServerAction } from "@/lib/http/pages/admin-action";

const ROWS_SHOWN = 100;
/** The report is part of the form's state, which the browser sends back with the next upload. */
const ROWS_REPORTED = 2_000;

const isChosen = (file: unknown): file is File =>
  file instanceof File && !(file.size === 0 && /^(|undefined|blob)$/.test(file.name));

export const upload = adminServerAction(async (values, { admin, t }, form) => {
  const files = form.getAll("file").filter(isChosen);
  if (files.length === 0) return invalid("file", "required");

  const dryRun = values.intent !== "import";
  const chosen = Object.entries(values).filter(
    ([name, meaning]) => name.startsWith("column.") && meanings().includes(meaning),
  );
  const columns = new Columns(
    Object.fromEntries(chosen.map(([name, meaning]) => [name.slice("column.".length), meaning])),
  );
  const read = (preview?: string[][]): FormState["read"] => ({
    preview,
    headings: columns.headings,
    unused: columns.unused,
  });
  try {
    const { imported, skipped, preview, rolesNotGiven } = await uploadUsers(admin, files, {
      dryRun,
      columns,
    });
    const rows = skipped
      .slice(0, ROWS_REPORTED)
      .map(({ file, line, email = "", reason }) => [
        file ? `${line} (${file})` : String(line),
        email,
        t(reason),
      ]);
    const csv = `\uFEFF${csvLines([["line", "email", "reason"], ...rows])}`;
    const said = [
      t(dryRun ? "importing.wouldImport" : "importing.imported", { imported, skipped: skipped.length }),
      rolesNotGiven.length > 0 && t("importing.rolesNotGiven", { roles: rolesNotGiven.join(", ") }),
      rows.length < skipped.length && t("importing.reportCut", { count: rows.length }),
    ];
    return ok({
      notice: said.filter(Boolean).join(" "),
      report: rows.length > 0 ? { rows: rows.slice(0, ROWS_SHOWN), csv } : undefined,
      read: dryRun ? read(previewTable(t, preview)) : { headings: [], unused: columns.unused },
      values: dryRun ? values : undefined,
    });
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    return ok({
      error: t(`importing.problem.${error.problem}`, error.values),
      read: { headings: columns.headings, unused: [] },
      values,
    });
  }
});
