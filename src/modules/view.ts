/**
 * What one request has learnt about the places that can change while it runs. The first answer to each question
 * stands, so the request sees each module in one version. Its workers exchange these facts with their tasks.
 */
import { isDeepStrictEqual } from 'node:util';

/** Plain data. */
export type Fact = readonly [topic: string, question: string, answer: unknown];

export class View {
  private readonly topics = new Map<string, Map<string, unknown>>();
  private readonly facts: Fact[] = [];

  get size(): number {
    return this.facts.length;
  }

  /** The answers so far, by their questions. */
  about<Answer>(topic: string): ReadonlyMap<string, Answer> {
    return (this.topics.get(topic) ?? new Map()) as Map<string, Answer>;
  }

  async remember<Answer>(topic: string, question: string, ask: () => Promise<Answer>): Promise<Answer> {
    if (!this.about(topic).has(question)) this.add([topic, question, await ask()]);
    return this.about(topic).get(question) as Answer;
  }

  add(fact: Fact): void {
    const [topic, question, answer] = fact;
    const answers = this.topics.get(topic) ?? new Map<string, unknown>();
    if (answers.has(question)) return;
    this.topics.set(topic, answers.set(question, answer));
    this.facts.push(fact);
  }

  /** The facts that came after the view had this size. */
  since(size: number): Fact[] {
    return this.facts.slice(size);
  }

  agreesWith(facts: readonly Fact[]): boolean {
    return facts.every(([topic, question, answer]) => {
      const known = this.about(topic).get(question) ?? answer;
      return known === answer || isDeepStrictEqual(known, answer);
    });
  }
}
