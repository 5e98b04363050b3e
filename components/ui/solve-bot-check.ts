import { solveChallenge } from "altcha-lib/v1";

/** Fetches a puzzle and solves it. Loaded only when the server asks for one. */
export async function solveBotCheck(): Promise<string> {
  const puzzle = (await (await fetch("/auth/bot-check")).json()) as {
    challenge: string;
    salt: string;
    maxnumber: number;
  };
  const solution = await solveChallenge(puzzle.challenge, puzzle.salt, "SHA-256", puzzle.maxnumber).promise;
  return btoa(JSON.stringify({ ...puzzle, number: solution?.number }));
}
