import { duration, type Row, speedUp } from "../row.ts";
import { medianTimes, processorMilliseconds } from "../timing.ts";
import { requireAgreement } from "./agreement.ts";
import { JOBS, type Job } from "./jobs.ts";
import { startPeer } from "./peer.ts";

const ROUNDS = 5;

export async function* peerRows(wanted: string): AsyncIterable<Row> {
  for (const job of JOBS) if (job.title.includes(wanted)) yield await compare(job);
}

async function compare({
  title,
  peer: [script, name],
  prepare,
  mustReach,
  goal,
  iterations,
  steps = 1,
}: Job): Promise<Row> {
  const prepared = await prepare();
  if (typeof prepared === "string") return { job: title, result: `Not run: ${prepared}`, isMet: true };
  const peer = await startPeer(script, name, prepared.inputs);
  const [ourAnswers, theirAnswers]: number[][] = [[], []];
  const ours = async (): Promise<number> => {
    const start = processorMilliseconds();
    ourAnswers.push(await prepared.ours());
    return processorMilliseconds() - start;
  };
  const theirs = async (): Promise<number> => {
    const { milliseconds, answer } = await peer.run();
    theirAnswers.push(answer);
    return milliseconds;
  };
  const [ourTime, theirTime] = await medianTimes([ours, theirs], ROUNDS, iterations).finally(peer.close);
  requireAgreement(title, ourAnswers, theirAnswers);
  return {
    job: title,
    ours: duration(ourTime / steps),
    beside: `${peer.name}, ${duration(theirTime / steps)}`,
    ...speedUp(theirTime / ourTime, mustReach, goal),
  };
}
