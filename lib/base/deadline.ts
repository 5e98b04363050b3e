/** Work that is late cannot be stopped, but nobody waits for it any longer. */
export function withinDeadline<T>(milliseconds: number, run: () => T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`No answer in ${milliseconds / 1000} seconds`)),
      milliseconds,
    );
    void Promise.resolve()
      .then(run)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
