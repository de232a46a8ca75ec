import { type Channel, type ChannelUser, openChannel } from './channel.js';
import type { Fractions } from './fractions.js';
import { Request } from './request.js';

/** One folder of bindings/parts, started on first use. `Words` are its raw exports, which skip Embind. */
export class Part<Words = unknown> implements ChannelUser {
  readonly #name: string;
  readonly #fractions: Fractions;
  #channel: Channel | undefined;
  #words: Words | undefined;

  constructor(name: string, fractions: Fractions) {
    this.#name = name;
    this.#fractions = fractions;
  }

  get channel(): Channel {
    this.#channel ??= this.#start();
    return this.#channel;
  }

  /** The exports `seminum_<part>_<name>`, by that last name. */
  get words(): Words {
    this.#words ??= this.#findWords();
    return this.#words;
  }

  /** Begins a call on behalf of the public function of this name. */
  request(caller: string): Request {
    return new Request(caller, this.channel, this.#fractions);
  }

  forget(): void {
    this.#channel = undefined;
    this.#words = undefined;
  }

  #start(): Channel {
    const channel = openChannel(this.#name, this);
    channel.engine.start(this.#name);
    channel.refresh();
    return channel;
  }

  #findWords(): Words {
    const prefix = `seminum_${this.#name}_`;
    // Those of the core lie in the first piece.
    const { engine } = openChannel(this.#name, this, this.#name === 'integers' ? 1 : undefined);
    const own = Object.entries(engine.exports).filter(([name]) => name.startsWith(prefix));
    return Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value])) as Words;
  }
}
