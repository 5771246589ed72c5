import { isJsonArray, isJsonObject, type JsonValue } from '../../../document/json-value';
import { StudioError } from '../../../errors';
import { readNumber } from '../../../tables/cells';
import { quote } from '../../../wording';
import { duration, timingIn } from './racing';

/** A place in the export. Any field may be null or left out, and keys match in any letter case. */
export class Part {
  constructor(
    readonly value: JsonValue | undefined,
    private readonly place: string,
  ) {}

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  at(path: string): Part {
    return path.split('.').reduce<Part>((owner, key) => owner.member(key), this);
  }

  list(path: string): Part[] {
    const { value, exists, place } = this.at(path);
    if (isJsonArray(value)) return value.map((item, index) => new Part(item, `${place}/${index}`));
    if (exists) throw this.at(path).fault('should be a list');
    return [];
  }

  /** The first of these that has a value. */
  text(...paths: string[]): string {
    const part = paths.map((path) => this.at(path)).find(({ exists, value }) => exists && value !== '');
    if (typeof part?.value === 'object') throw part.fault('should be a text or a number');
    return String(part?.value ?? '').trim();
  }

  required(path: string): string {
    const text = this.text(path);
    if (text === '') throw this.fault(`has no ${path}`);
    return text;
  }

  tick(path: string): string {
    return /^true$/i.test(this.text(path)) ? 'yes' : '';
  }

  number(path: string): string {
    const text = this.text(path);
    const reading = readNumber(text);
    if (typeof reading === 'string') return reading;
    throw this.at(path).fault(`is ${quote(text)}, which ${reading.fault}`);
  }

  /** Empty in place of 0, which the app writes for what it does not know. */
  count(...paths: string[]): string {
    return this.text(...paths).replace(/^(0|-1)$/, '');
  }

  /** A time is given twice: as text, and in milliseconds. */
  time(path: string): string {
    const milliseconds = Number(this.text(`${path}Ms`));
    return milliseconds > 0 ? duration(Math.round(milliseconds)) : this.count(path);
  }

  gap(path: string): string {
    const timing = timingIn(this.text(path));
    if (timing && 'laps' in timing) return this.text(path);
    const time = this.time(path);
    return /^\d/.test(time) ? `+${time}` : time;
  }

  fault(cause: string): StudioError {
    return new StudioError('data/export', `${this.place} ${cause}.`);
  }

  private member(key: string): Part {
    const { value, place } = this;
    if (this.exists && !isJsonObject(value)) throw this.fault('should be an object');
    const members = isJsonObject(value) ? value : {};
    const own = Object.hasOwn(members, key)
      ? key
      : Object.keys(members).find((name) => name.toLowerCase() === key.toLowerCase());
    return new Part(own === undefined ? undefined : members[own], `${place}/${own ?? key}`);
  }
}
