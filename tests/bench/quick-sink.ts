import { once } from "node:events";
import { createServer } from "node:net";

/** Just enough SMTP to take a code from a mail. The load shares the machine, and a full server would crowd out both sides. */
export async function startQuickSink() {
  const [waiting, slow] = [new Map(), { milliseconds: 0 }];
  const server = createServer({ noDelay: true }, (socket) => {
    let [text, recipient, inData] = ["", "", false];
    socket
      .setEncoding("latin1")
      .on("error", () => {})
      .write("220 sink\r\n");
    socket.on("data", (chunk) => {
      text += chunk;
      if (!text.endsWith(inData ? "\r\n.\r\n" : "\r\n")) return;
      const code = inData && /^(\d{6})\r$/m.exec(text)?.[1];
      const accept = (to) => {
        if (code) waiting.get(to)?.(code);
        socket.write("250 OK\r\n");
      };
      const ended = inData;
      if (!inData) recipient = /^RCPT TO:<(.*)>/.exec(text)?.[1] ?? recipient;
      [inData, text] = [text === "DATA\r\n", ""];
      if (inData) socket.write("354 Go on\r\n");
      else if (ended && slow.milliseconds) setTimeout(accept, slow.milliseconds, recipient);
      else accept(recipient);
    });
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return {
    /** How long it takes over each mail. */
    slow,
    env: {
      SMTP_HOST: "127.0.0.1",
      SMTP_PORT: String(server.address().port),
      SMTP_USE_TLS: "0",
      AUTH_MAIL_FROM: "sign-in@postern.example",
    },
    /** Call it before asking for the code. */
    codeFor: (email) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`No mail came to ${email}`)), 60_000);
        waiting.set(email, (code) => resolve(code, clearTimeout(timer), waiting.delete(email)));
      }),
  };
}
