import type { ReactNode } from "react";
import { Form } from "@/components/ui/form";
import { Section } from "@/components/ui/section";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";
import { pageContext } from "@/lib/http/pages/context";
import { upload } from "./import-actions";
import { ImportFields } from "./import-fields";

export async function ImportSection({ tooLarge }: { tooLarge: boolean }): Promise<ReactNode> {
  const { t } = await pageContext();
  const limit = { megabytes: MAX_UPLOAD_BYTES / 1024 ** 2 };
  const words = {
    file: t("importing.file"),
    hint: t("importing.hint", limit),
    tooLarge: t("importing.problem.tooLarge", limit),
    dryRun: t("importing.dryRun"),
    submit: t("importing.submit"),
    working: t("importing.working"),
    line: t("importing.line"),
    download: t("importing.download"),
  };
  const exportLink = (
    <a className="button button-plain button-small" href="/admin/users/export">
      {t("importing.export")}
    </a>
  );
  return (
    <Section title={t("importing.title")} lead={t("importing.lead")} action={exportLink}>
      <Form action={upload} initial={tooLarge ? { error: words.tooLarge } : {}}>
        <ImportFields words={words} />
      </Form>
    </Section>
  );
}
