import type { Metadata } from "next";
import type { ReactNode } from "react";
import { displaySettings, pageContext } from "@/lib/http/pages/context";
import { LANGUAGES } from "@/lib/i18n/locales";
import "./globals.css";

export async function generateMetadata(): Promise<Metadata> {
  const { appName } = await displaySettings();
  return { title: { default: appName, template: `%s · ${appName}` }, icons: "/icon.svg" };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { caller } = await pageContext();
  return (
    <html lang={LANGUAGES[caller.locale].tags[0]}>
      <body>{children}</body>
    </html>
  );
}
