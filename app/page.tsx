import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { WidePage } from "@/components/ui/wide-page";
import { getUser } from "@/lib/auth";
import { displaySettings, pageContext, queryOf, type PageProps } from "@/lib/http/pages/context";
import { describeDuration } from "@/lib/i18n/translator";

export default async function LandingPage(props: PageProps): Promise<ReactNode> {
  const { deleted } = await queryOf(props);
  const [{ t }, user, settings] = await Promise.all([pageContext(), getUser(), displaySettings()]);
  const duration = describeDuration(t, settings.codeExpiryMinutes * 60);
  return (
    <WidePage>
      {deleted && !user && <Notice tone="good">{t("account.deleted")}</Notice>}
      <div className="mx-auto max-w-2xl py-10 text-center sm:py-20">
        <h1 className="text-4xl sm:text-5xl">{t("landing.title")}</h1>
        <p className="mt-4 text-lg text-balance text-muted">{t("landing.lead")}</p>
        <a className="button mt-8 px-6" href={user ? "/account" : "/sign-in"}>
          {t(user ? "landing.account" : "landing.signIn")}
        </a>
      </div>
      <ol className="grid gap-4 sm:grid-cols-3">
        {(["ask", "mail", "enter"] as const).map((step, index) => (
          <li key={step} className="card p-6">
            <span
              aria-hidden
              className="mb-4 grid size-8 place-items-center rounded-full bg-accent-soft font-semibold text-accent"
            >
              {index + 1}
            </span>
            <h2>{t(`landing.${step}Title`)}</h2>
            <p className="mt-1 text-muted">{t(`landing.${step}Body`, { duration })}</p>
          </li>
        ))}
      </ol>
    </WidePage>
  );
}
