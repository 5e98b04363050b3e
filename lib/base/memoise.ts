const MAX_ENTRIES = 500;

/** Remembers a pure function's answers. When it is full it starts again, so no caller can make it grow. */
export function memoise<T>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    if (!answers.has(key)) {
      if (answers.size === MAX_ENTRIES) answers.clear();
      answers.set(key, compute(key));
    }
    return answers.get(key) as T;
  };
}
