import { ok } from "@/lib/contracts/result";
import { currentAlerts } from "@/lib/jobs/alerts";
import { redisFault } from "@/lib/limits/redis-gate";
import { queueDepths } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import { getSettings } from "@/lib/settings/settings";
import { forAdmins } from "./authorise";
import { checkDatabase, mailFault, setupMistakes } from "./health";

export const readOverview = forAdmins(async () => {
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
});
