import type { CSSProperties, ReactElement } from "react";
import type { MailContent } from "../lib/mail/content";
import { Body, Button, Container, Head, Heading, Hr, Html, Img, Section, Text } from "./react-email";

// The light theme is inline, and every text colour sits on a background that is set beside it. The mail stays
// legible where a client drops the style block, as Gmail does with this one, or inverts the colours.
const DARK_THEME = `
  @media (prefers-color-scheme: dark) {
    .page, .page > table td:not([class]) { background-color: transparent !important }
    body, .page { background-color: #0d1213 !important }
    .card { background-color: #161d1e !important; border-color: #2a3536 !important }
    .ink { color: #e9efee !important }
    .muted { color: #a3b1af !important }
    .code { background-color: #0d1213 !important; color: #ffffff !important }
    .rule { border-color: #2a3536 !important }
  }`;

const SANS = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
const ink: CSSProperties = { color: "#14201f", fontSize: 16, lineHeight: "24px", margin: "0 0 16px" };
const muted: CSSProperties = { color: "#52615f", fontSize: 14, lineHeight: "21px", margin: "0 0 16px" };
const card: CSSProperties = {
  backgroundColor: "#ffffff",
  border: "1px solid #dde4e3",
  borderRadius: 16,
  maxWidth: 480,
  padding: "32px 24px 16px",
};
const digits: CSSProperties = {
  backgroundColor: "#eef3f2",
  color: "#0b1413",
  borderRadius: 12,
  fontFamily: "ui-monospace, 'SF Mono', Menlo, Consolas, monospace",
  fontSize: 34,
  fontWeight: 700,
  letterSpacing: 6,
  lineHeight: "44px",
  margin: "0 0 12px",
  padding: "16px 0",
  textAlign: "center",
};
const button: CSSProperties = {
  backgroundColor: "#0b6b61",
  color: "#ffffff",
  borderRadius: 10,
  fontSize: 16,
  fontWeight: 600,
  margin: "0 0 12px",
  padding: "12px 24px",
};

function Note({ children, strong }: { children?: string; strong?: boolean }): ReactElement | null {
  if (!children) return null;
  return (
    <Text
      className={strong ? "ink" : "muted"}
      style={strong ? { ...muted, color: ink.color, fontWeight: 600 } : muted}
    >
      {children}
    </Text>
  );
}

/** Its strings are slots that render.ts fills afterwards: it may ask whether a text is there, but not what it says. */
export function Message({
  lang,
  appName,
  logoUrl,
  subject,
  heading,
  body,
  code,
  link,
  warning,
  notYou,
  facts,
}: MailContent): ReactElement {
  return (
    <Html lang={lang}>
      <Head>
        <title>{subject}</title>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <style dangerouslySetInnerHTML={{ __html: DARK_THEME }} />
      </Head>
      <Body className="page" style={{ backgroundColor: "#f4f7f6", fontFamily: SANS, margin: 0 }}>
        <Section style={{ padding: "24px 12px" }}>
          <Container className="card" style={card}>
            {logoUrl ? (
              <Img src={logoUrl} alt={appName} height={36} style={{ marginBottom: 24 }} />
            ) : (
              <Text className="ink" style={{ ...ink, fontWeight: 700, marginBottom: 24 }}>
                {appName}
              </Text>
            )}
            <Heading className="ink" style={{ ...ink, fontSize: 24, lineHeight: "30px", marginBottom: 8 }}>
              {heading}
            </Heading>
            <Text className="ink" style={ink}>
              {body}
            </Text>
            {code && (
              <Text className="code" style={digits} translate="no">
                {code.digits}
              </Text>
            )}
            <Note>{code?.rules}</Note>
            <Note>{link?.lead}</Note>
            {link && (
              <Button href={link.url} style={button}>
                {link.label}
              </Button>
            )}
            <Note>{link?.rules}</Note>
            <Hr className="rule" style={{ borderTop: "1px solid #dde4e3", margin: "8px 0 20px" }} />
            <Note strong>{warning}</Note>
            <Note>{notYou}</Note>
            <Note>{facts.join(" · ")}</Note>
          </Container>
        </Section>
      </Body>
    </Html>
  );
}
