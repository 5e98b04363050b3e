import type { Metadata } from "next";
import type { ReactNode } from "react";
import { accentColors, type Accent } from "@/lib/contracts/brand";
import { config } from "@/lib/contracts/config";
import { displaySettings, pageContext } from "@/lib/http/pages/context";

export async function generateMetadata(): Promise<Metadata> {
  const { appName } = await displaySettings();
  return { title: { absolute: appName, template: `%s · ${appName}` } };
}

const tokens = ({ accent, onAccent, soft }: Accent): string =>
  `html:root{--accent:${accent};--on-accent:${onAccent};--accent-soft:${soft}}`;

export default async function PosternLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { color, darkColor } = config().brand;
  if (!color && !darkColor) return children;
  const { light, dark } = accentColors();
  const nonce = /'nonce-([^']+)'/.exec(
    (await pageContext()).headers.get("content-security-policy") ?? "",
  )?.[1];
  return (
    <>
      <style nonce={nonce}>{`${tokens(light)}@media (prefers-color-scheme:dark){${tokens(dark)}}`}</style>
      {children}
    </>
  );
}
