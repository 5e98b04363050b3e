import type { ReactNode } from "react";
import { Brand } from "./brand";
import { Flash } from "./flash";
import { LanguageSwitcher } from "./language-switcher";

interface WidePageProps {
  /** At the far end of the header. */
  actions?: ReactNode;
  navigation?: ReactNode;
  width?: "max-w-3xl" | "max-w-6xl";
  children: ReactNode;
}

export function WidePage({ actions, navigation, width = "max-w-6xl", children }: WidePageProps): ReactNode {
  return (
    <div className={`mx-auto flex min-h-dvh flex-col gap-6 px-3 py-5 sm:px-6 ${width}`}>
      <header className="grid grid-cols-1 gap-4">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <Brand />
          <div className="flex flex-wrap items-center gap-4">{actions}</div>
        </div>
        {navigation}
      </header>
      <main className="grid flex-1 grid-cols-1 content-start gap-6">
        <Flash />
        {children}
      </main>
      <footer>
        <LanguageSwitcher />
      </footer>
    </div>
  );
}
