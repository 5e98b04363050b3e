import { useSyncExternalStore } from "react";

/** False on the server and without JavaScript, where a control that needs it would be dead. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
}
