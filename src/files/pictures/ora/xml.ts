import { refuse } from '../../../../sim/base/input-error.ts';
import { damaged, MAX_GROUP_DEPTH, MAX_LAYERS } from '../common/limits.ts';

// Only elements and attributes, which is all a stack has. Workers and Node have no DOMParser.
const PLACE = 'stack.xml';
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export type Attributes = Record<string, string | number | undefined>;

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
}

const decode = (text: string): string =>
  text.replace(/&(#?\w{1,8});/g, (whole, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN;
    return ENTITIES.get(name) ?? (Number.isInteger(code) && code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });

export function parseXml(text: string): XmlElement | undefined {
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [] }];
  let [at, count] = [text.indexOf('<'), 0];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (; at >= 0; at = text.indexOf('<', at)) {
    if (take(/<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(?:\?|!DOCTYPE)[^>]*>/sy)) continue;
    const [, isClosing, name] = take(/<(\/?)([\w:.-]+)/y) ?? damaged(PLACE, 'a tag has no name');
    const element: XmlElement = { name, attributes: {}, children: [] };
    const attribute = /\s+([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
    for (let match = take(attribute); match; match = take(attribute))
      element.attributes[match[1]] = decode(match[2] ?? match[3]);
    const [, isEmpty] = take(/\s*(\/?)>/y) ?? damaged(PLACE, 'a tag does not end');
    if (isClosing) {
      if (open.pop()?.name !== name) damaged(PLACE, 'its tags do not match');
      continue;
    }
    open[open.length - 1].children.push(element);
    if (!isEmpty) open.push(element);
    if (++count > MAX_LAYERS) refuse(PLACE, `at most ${MAX_LAYERS} layers`, count);
    if (open.length > MAX_GROUP_DEPTH + 3) refuse(PLACE, `groups at most ${MAX_GROUP_DEPTH} deep`, open.length - 3);
  }
  return open.length === 1 ? open[0].children[0] : damaged(PLACE, 'a tag is left open');
}

export function tag(name: string, attributes: Attributes, children: string[] = []): string {
  const encode = (value: unknown): string =>
    `${value}`.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/[^ -\uffff]/g, '');
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${encode(value)}"`,
  );
  return `<${name}${pairs.join('')}${children.length > 0 ? `>\n${children.join('\n')}\n</${name}>` : '/>'}`;
}
