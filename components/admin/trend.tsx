import type { ReactNode } from "react";
import type { Stats } from "@/lib/contracts/api/admin";
import { pageContext } from "@/lib/http/pages/context";
import { describeTime } from "@/lib/i18n/translator";
import { LineChart } from "./charts";

const LINES = ["sent", "verified", "failed"] as const;

export async function Trend({ series }: Pick<Stats, "series">): Promise<ReactNode> {
  const { t, caller } = await pageContext();
  return (
    <LineChart
      label={t("stats.chart")}
      series={LINES.map((line) => ({
        name: t(`stats.lines.${line}`),
        values: series.map((bucket) => bucket[line]),
      }))}
      times={series.map(({ start }) => describeTime(caller.locale, new Date(start)))}
    />
  );
}
