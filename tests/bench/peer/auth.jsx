import { Body, Container, Head, Heading, Html, render, Text } from "@react-email/components";
import { betterAuth } from "better-auth";
import { after } from "next/server";
import { createTransport } from "nodemailer";
import { optionsWith } from "./options.js";

const { SMTP_HOST: host, SMTP_PORT: port } = process.env;
const transport = createTransport({
  pool: true,
  maxConnections: 8,
  maxMessages: 1000,
  host,
  port: Number(port),
  ignoreTLS: true,
});

async function mail(to, code) {
  const html = await render(
    <Html>
      <Head />
      <Body>
        <Container>
          <Heading>Sign in</Heading>
          <Text>Enter this code to sign in.</Text>
          <Text style={{ fontSize: 34 }}>{code}</Text>
        </Container>
      </Body>
    </Html>,
  );
  await transport.sendMail({
    from: "sign-in@peer.example",
    to,
    subject: "Your code",
    html,
    text: `Your code:\n\n${code}\n`,
  });
}

export const auth = betterAuth(optionsWith(async ({ email, otp }) => after(() => mail(email, otp))));
