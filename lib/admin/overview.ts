import { ok, type Result } from "@/lib/contracts/result";
import { currentAlerts, type Alert } from "@/lib/jobs/alerts";
import { redisFault } from "@/lib/limits/redis-gate";
import { queueDepths } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";
import { type Admin } from "./admin";
import { checkDatabase, mailFault, setupMistakes, type Mistake } from "./health";

interface Overview {
  database: Awaited<ReturnType<typeof checkDatabase>>;
  mailFault?: string;
  redisFault?: string;
  queue: Awaited<ReturnType<typeof queueDepths>>;
  alerts: Alert[];
  mistakes: Mistake[];
}

export async function readOverview(_admin: Admin): Promise<Result<Overview>> {
  const database = await checkDatabase();
  const [mail, redis, queue, alerts, settings] = await Promise.all([
    mailFault(),
    env().redis && redisFault(),
    queueDepths(),
    currentAlerts(new Date()),
    getSettings(),
  ]);
  return ok({
    database,
    mailFault: mail,
    redisFault: redis,
    queue,
    alerts,
    mistakes: setupMistakes(settings),
  });
}
