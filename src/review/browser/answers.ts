import type { Config } from "../../config/formats.js";
import type { Anchor, Answer, Reading } from "../../options.js";

/** The passage that a doubt is about. */
export interface Subject extends Anchor {
  file: string;
  level?: number;
  /** The doubt is about a whole run. */
  run?: boolean;
}

/** A withdrawn choice has no reading; it is kept so that an older copy cannot bring it back. */
interface Choice {
  subject: Subject;
  reading?: Reading;
  time: number;
}

const IN_FRAGMENT = "#answers=";

function keyOf({ file, passage, occurrence = 1 }: Subject): string {
  return JSON.stringify([file, passage, occurrence]);
}

/** The reader's choices. Some browsers give each local file its own storage, so links carry them too. */
export class Answers {
  private readonly choices = new Map<string, Choice>();

  constructor(private readonly storageKey: string) {
    this.reload();
    if (!location.hash.startsWith(IN_FRAGMENT)) return;
    this.merge(() => decodeURIComponent(location.hash.slice(IN_FRAGMENT.length)));
    this.store();
    history.replaceState(null, "", location.href.split("#")[0]);
  }

  private merge(read: () => string | null): void {
    try {
      const found: Choice[] = JSON.parse(read() ?? "[]");
      for (const choice of found) {
        const key = keyOf(choice.subject);
        if (choice.time >= (this.choices.get(key)?.time ?? 0)) this.choices.set(key, choice);
      }
    } catch {
      // Storage may be switched off, or a link cut short; the other copy still serves.
    }
  }

  private get serialised(): string {
    return JSON.stringify([...this.choices.values()]);
  }

  private store(): void {
    try {
      localStorage.setItem(this.storageKey, this.serialised);
    } catch {
      // Without storage, the links alone carry the answers.
    }
  }

  /** Takes in what other pages have stored. */
  reload(): void {
    this.merge(() => localStorage.getItem(this.storageKey));
  }

  get count(): number {
    return [...this.choices.values()].filter((choice) => choice.reading).length;
  }

  get fragment(): string {
    return this.choices.size > 0 ? IN_FRAGMENT + encodeURIComponent(this.serialised) : "";
  }

  readingOf(subject: Subject): Reading | undefined {
    return this.choices.get(keyOf(subject))?.reading;
  }

  choose(subject: Subject, reading: Reading | undefined): void {
    this.reload();
    this.choices.set(keyOf(subject), { subject, reading, time: Date.now() });
    this.store();
  }

  mergedInto(config: Config): Config {
    const answers = new Map(Object.entries(config.answers ?? {}));
    for (const { subject, reading } of this.choices.values()) {
      if (!reading) continue;
      const { file, passage, occurrence, level, run } = subject;
      const others = (answers.get(file) ?? []).filter((old) => keyOf({ ...old, file }) !== keyOf(subject));
      const answer: Answer = { passage, occurrence, as: reading, level: reading === "title" ? level : undefined, run };
      answers.set(file, [...others, answer]);
    }
    return { ...config, answers: Object.fromEntries(answers) };
  }
}
