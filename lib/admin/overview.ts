import { ok, type Result } from "@/lib/contracts/result";
import { currentAlerts, type Alert } from "@/lib/jobs/alerts";
import { redisFault } from "@/lib/limits/redis-gate";
import { queueDepths } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";
import { type Admin } from "./admin";
import { checkDatabase, mailHealth, setupMistakes, type Mistake, type TransportHealth } from "./health";

interface Overview {
  database: Awaited<ReturnType<typeof checkDatabase>>;
  mail: TransportHealth[];
  redisFault?: string;
  queue: Awaited<ReturnType<typeof queueDepths>>;
  alerts: Alert[];
  mistakes: Mistake[];
}

export async function readOverview(_admin: Admin): Promise<Result<Overview>> {
  const database = await checkDatabase();
  const [mail, redis, queue, alerts, settings] = await Promise.all([
    mailHealth(),
    env().redis && redisFault(),
    queueDepths(),
    currentAlerts(new Date()),
    getSettings(),
  ]);
  return ok({
    database,
    mail,
    redisFault: redis,
    queue,
    alerts,
    mistakes: setupMistakes(settings),
  });
}
