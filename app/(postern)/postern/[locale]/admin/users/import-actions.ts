"use server";

import { csvLines } from "@/lib/admin/csv";
import { uploadUsers } from "@/lib/admin/transfer-users";
import { UnusableFile } from "@/lib/contracts/import";
import { invalid, mapResult, ok } from "@/lib/contracts/result";
import { adminServerAction } from "@/lib/http/pages/admin-action";

const ROWS_SHOWN = 100;
/** The report is part of the form's state, which the browser sends back with the next upload. */
const ROWS_REPORTED = 2_000;

export const upload = adminServerAction(async ({ intent }, { admin, t }, form) => {
  const file = form.get("file");
  if (!(file instanceof File) || (file.size === 0 && /^(|undefined|blob)$/.test(file.name)))
    return invalid("file", "required");
  const dryRun = intent !== "import";
  try {
    return mapResult(await uploadUsers(admin, file, dryRun), ({ imported, skipped }) => {
      const rows = skipped
        .slice(0, ROWS_REPORTED)
        .map(({ line, email = "", reason }) => [String(line), email, t(reason)]);
      const csv = `\uFEFF${csvLines([["line", "email", "reason"], ...rows])}`;
      const summary = t(dryRun ? "importing.wouldImport" : "importing.imported", {
        imported,
        skipped: skipped.length,
      });
      return {
        notice:
          rows.length < skipped.length
            ? `${summary} ${t("importing.reportCut", { count: rows.length })}`
            : summary,
        report: rows.length > 0 ? { rows: rows.slice(0, ROWS_SHOWN), csv } : undefined,
      };
    });
  } catch (error) {
    if (error instanceof UnusableFile)
      return ok({ error: t(`importing.problem.${error.problem}`, error.values) });
    throw error;
  }
});
