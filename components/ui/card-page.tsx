import type { ReactNode } from "react";
import { Brand } from "./brand";
import { Flash } from "./flash";
import { LanguageSwitcher } from "./language-switcher";

interface CardPageProps {
  title: string;
  lead?: ReactNode;
  /** Other ways to go, under the card. */
  footer?: ReactNode;
  /** For what is shown only once. A change of language would load the page again, and lose it. */
  shownOnce?: boolean;
  children: ReactNode;
}

/** One calm card. It hangs from the top, so that a message appearing in it moves nothing above. */
export function CardPage({ title, lead, footer, shownOnce, children }: CardPageProps): ReactNode {
  return (
    <div className="mx-auto flex min-h-dvh max-w-md flex-col gap-6 px-3 pt-8 pb-6 sm:pt-[12vh]">
      <header className="flex justify-center">
        <Brand />
      </header>
      <main className="flex-1">
        <div className="card grid grid-cols-1 gap-6 p-5 sm:p-8">
          <div>
            <h1>{title}</h1>
            {lead && <div className="mt-2 text-muted">{lead}</div>}
          </div>
          <Flash />
          {children}
        </div>
        {footer && <div className="mt-6 grid grid-cols-1 gap-3 text-center text-sm text-muted">{footer}</div>}
      </main>
      {!shownOnce && (
        <footer>
          <LanguageSwitcher />
        </footer>
      )}
    </div>
  );
}

/** A dead end, with one way on. */
export function MessagePage({
  title,
  body,
  href,
  action,
}: Record<"title" | "body" | "href" | "action", string>): ReactNode {
  return (
    <CardPage title={title} lead={body}>
      <a className="button" href={href}>
        {action}
      </a>
    </CardPage>
  );
}
