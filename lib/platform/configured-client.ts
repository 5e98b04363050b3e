// Gives every statement the same server-side settings, on a direct connection and through a pooler alike.
import type { Connection, Query, QueryConfig } from "pg";
import { pg } from "./pg";

type Submit = (connection: Connection) => void;

/** The driver's own members, which its types leave out. */
interface DriverQuery {
  text: string;
  requiresPreparation(): boolean;
  submit: Submit;
  handleCommandComplete(...message: unknown[]): void;
}

const driverQuery = pg.Query.prototype as unknown as DriverQuery;

/**
 * A query with another statement sent just before it. No Sync comes between the two, so they share one round trip
 * and one transaction, and a pooler keeps them on one server connection.
 */
function prefixed(prefix: string, query: Query): DriverQuery {
  let prefixAnswered = false;
  return Object.assign(query as unknown as DriverQuery, {
    submit(this: DriverQuery, connection: Connection) {
      // A query with no parameters goes as plain text. After a prepared prefix, PostgreSQL 18 would not commit it.
      if (!this.requiresPreparation()) {
        this.text = `${prefix}; ${this.text}`;
        return driverQuery.submit.call(query, connection);
      }
      connection.stream.cork();
      connection.parse({ text: prefix, name: "", types: [] }, true);
      connection.bind({}, true);
      connection.execute({}, true);
      const refusal = driverQuery.submit.call(query, connection);
      connection.stream.uncork();
      return refusal;
    },
    handleCommandComplete(...message: unknown[]) {
      if (prefixAnswered) driverQuery.handleCommandComplete.apply(query, message);
      prefixAnswered = true;
    },
  });
}

type Callback = (error: Error | undefined, result: unknown) => void;

export class ConfiguredClient extends pg.Client {
  declare processID: number | null;

  /**
   * A direct connection takes the settings once. A pooler in transaction mode would hand that session to other
   * clients, so there they are set for each transaction. A pooler shows by the process id that it makes up.
   */
  async configure(settings: Record<string, string>): Promise<void> {
    const setAll = (local: boolean): string =>
      `concat(${Object.entries(settings)
        .map(([name, value]) => `set_config('${name}', ${pg.escapeLiteral(value)}, ${local})`)
        .join(", ")})`;
    const direct = await this.query(`SELECT ${setAll(false)} WHERE pg_backend_pid() = $1`, [this.processID]);
    if (direct.rows.length === 0) this.prefixQueries(`SELECT WHERE ${setAll(true)} IS NULL`);
  }

  private prefixQueries(prefix: string): void {
    const send = this.query.bind(this) as (...args: unknown[]) => unknown;
    const query = (config: string | QueryConfig, values?: unknown[] | Callback, done?: Callback): unknown => {
      // Inside a transaction the settings that came with its BEGIN still hold.
      if (this.getTransactionStatus() !== "I") return send(config, values, done);
      const start = (callback: Callback): void =>
        void send(
          prefixed(prefix, new pg.Query(config, Array.isArray(values) ? values : undefined)),
          callback,
        );
      const callback = typeof values === "function" ? values : done;
      if (callback) return start(callback);
      return new Promise((resolve, reject) =>
        start((error, result) => (error ? reject(error) : resolve(result))),
      );
    };
    Object.assign(this, { query });
  }
}
