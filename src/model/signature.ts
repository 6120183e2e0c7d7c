import {
  ANONYMOUS_ENUM,
  type ApiSymbol,
  type ClassDoc,
  type Member,
  type Param,
  type TypeRef,
  type WrittenPart,
  hasQualifier,
  symbolName,
} from './api.ts';

/** A signature is a list of parts, so that pages can link its types and the terminal can print it. */
export interface SignaturePart extends Omit<WrittenPart, 'role'> {
  role: WrittenPart['role'] | 'keyword';
  /** That of a value. */
  type?: TypeRef;
}

const LONGEST_VALUE = 100;

/** A value as a signature shows it. */
export const shortValue = (value: string): string =>
  value.length > LONGEST_VALUE ? `${value.slice(0, 60).replace(/[\uD800-\uDBFF]$/, '')}…` : value;

export const text = (value: string): WrittenPart => ({ role: 'text', text: value });

export const writtenValue = (value: string | undefined, joint: string = ' = '): WrittenPart[] =>
  value === undefined ? [] : [text(joint), { role: 'value', text: shortValue(value.replace(/\s*\n\s*/g, ' ')) }];

/** A list of parameters, each given as its parts. */
export function writtenParams(params: WrittenPart[][], brackets: '()' | '[]'): WrittenPart[] {
  const parts = params.flatMap((param, index): WrittenPart[] => [
    { role: 'open', text: '' },
    ...param,
    ...(index < params.length - 1 ? [text(', ')] : []),
    { role: 'close', text: '' },
  ]);
  return [text(brackets.charAt(0)), ...parts, text(brackets.charAt(1))];
}

/** `Node[]` reads as `Array[Node]`, and an enum by its own name. */
export function typeParts(type: TypeRef): SignaturePart[] {
  const role =
    type.enum && !type.enum.includes(ANONYMOUS_ENUM) && !type.name.startsWith('Dictionary[') ? 'enum' : 'class';
  const name = role === 'enum' ? (type.enum ?? '') : type.name;
  if (type.bitfield) return [{ role: 'keyword', text: 'BitField' }, text('['), { role, text: name }, text(']')];
  if (name.endsWith('[]')) {
    return [{ role: 'class', text: 'Array' }, text('['), { role, text: name.slice(0, -2) }, text(']')];
  }
  const pair = name.endsWith(']') && /^Dictionary\[([^,]+), ?(.+)\]$/.exec(name);
  if (pair) {
    const part = (written: string = '', enumName?: string): SignaturePart =>
      enumName && !enumName.includes(ANONYMOUS_ENUM) ? { role: 'enum', text: enumName } : { role, text: written };
    const [key, value] = [part(pair[1], type.keyEnum), part(pair[2], type.valueEnum)];
    return [{ role, text: 'Dictionary' }, text('['), key, text(', '), value, text(']')];
  }
  return [{ role: name === 'void' ? 'keyword' : role, text: name }];
}

function addParam(parts: SignaturePart[], param: Param, prefix: string, last: boolean): void {
  parts.push(
    { role: 'open', text: '' },
    { role: 'param', text: prefix + param.name },
    text(': '),
    ...typeParts(param.type),
  );
  if (param.default) parts.push(text(' = '), { role: 'value', text: shortValue(param.default.text), type: param.type });
  if (!last) parts.push(text(', '));
  parts.push({ role: 'close', text: '' });
}

function paramListParts(member: Member, params: Param[]): SignaturePart[] {
  const vararg = hasQualifier(member, 'vararg');
  const parts: SignaturePart[] = [text('(')];
  params.forEach((param, index) => addParam(parts, param, '', !vararg && index === params.length - 1));
  if (member.rest) addParam(parts, member.rest, '...', true);
  else if (vararg) parts.push({ role: 'open', text: '' }, text('...'), { role: 'close', text: '' });
  parts.push(text(')'));
  return parts;
}

/** A member as its language declares it; in GDScript, less the keyword. */
export function signatureParts(member: Member): SignaturePart[] {
  if (member.written) return member.written;
  let parts: SignaturePart[] = [{ role: 'name', text: member.name }];
  if (member.params) {
    if (member.kind === 'operator') parts.push(text(' '));
    parts = parts.concat(paramListParts(member, member.params));
    if (member.type && member.kind !== 'annotation') parts.push(text(' -> '), ...typeParts(member.type));
    return parts;
  }
  if (member.type) parts.push(text(': '), ...typeParts(member.type));
  const type = member.kind === 'property' ? member.type : undefined;
  if (member.value) parts.push(text(' = '), { role: 'value', text: shortValue(member.value.text), type });
  return parts;
}

export function partsText(parts: SignaturePart[]): string {
  return parts.reduce((all, part) => all + part.text, '');
}

export function typeText(type: TypeRef): string {
  return partsText(typeParts(type));
}

const isName = ({ role }: SignaturePart): boolean => role === 'name';

export function memberSignature(member: Member): string {
  const signature = partsText(signatureParts(member));
  return member.qualifiers?.length && !member.written ? `${signature} ${member.qualifiers.join(' ')}` : signature;
}

function classSignature(doc: ClassDoc): string {
  if (doc.written) return [...(doc.written.some(isName) ? [] : [doc.name]), partsText(doc.written)].join(' ').trim();
  return `${hasQualifier(doc, 'trait') ? 'trait' : 'class'} ${doc.name}${doc.inherits ? ` extends ${doc.inherits}` : ''}`;
}

const KEYWORDS: Record<Member['kind'], string> = {
  constructor: '',
  operator: '',
  annotation: '',
  theme_item: '',
  property: 'var ',
  method: 'func ',
  signal: 'signal ',
  constant: 'const ',
  enum: 'enum ',
};

/** One line that stands alone, as in a hover: `var Node.owner: Node`. */
export function declaration({ owner, member, override }: ApiSymbol): string {
  if (!member) return classSignature(owner);
  const hasScope = !owner.name.startsWith('@') && member.kind !== 'constructor';
  const scope = hasScope ? symbolName({ owner: override?.owner ?? owner, member }).slice(0, -member.name.length) : '';
  if (member.written) return member.written.map((part) => (isName(part) ? scope : '') + part.text).join('');
  return `${KEYWORDS[member.kind]}${scope}${memberSignature(override ? { ...member, value: override.value } : member)}`;
}

/** Tells overloads apart. */
export function overloadKey(member: Member): string {
  if (member.written) return `${member.kind}:${member.name}${member.overload ?? ''}`;
  const overloaded = member.kind === 'constructor' || member.kind === 'operator';
  const detail = overloaded ? member.params?.map((param) => param.type.name).join(',') : member.dataType;
  return `${member.kind}:${member.name}${detail === undefined ? '' : `(${detail})`}`;
}
