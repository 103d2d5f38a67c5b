// Reads declarations and their comments from the TypeScript source.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const statements = readdirSync('src', { recursive: true })
  .map((name) => `src/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.ts'))
  .sort()
  .flatMap((path) => [
    ...ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)
      .statements,
  ]);

const textOf = (node) =>
  node
    ?.getText()
    .replace(/\s+/g, ' ')
    .replace(/^\| /, '')
    .replace(/\( /g, '(')
    .replace(/,? \)/g, ')');

/** The declaration of `name`, in a file whose path has `where`. */
export function declarationOf(name, where = '') {
  const found = statements.find((node) => {
    const declared = node.name ?? node.declarationList?.declarations[0].name;
    return declared?.text === name && node.getSourceFile().fileName.includes(where);
  });
  if (!found) throw new Error(`The reference wants ${name}, which the source does not declare.`);
  return found;
}

/** The text of a type, with the values of a list in the place of `(typeof LIST)[number]`. */
export function spelledOut(type) {
  const [, list] = /^\(typeof (\w+)\)\[number\]$/.exec(textOf(type)) ?? [];
  return list ? textOf(declarationOf(list)).match(/'.*?'/g).join(' | ') : textOf(type);
}

export function commentOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ');
}

function toField(node) {
  const fallback = ts.getJSDocTags(node).find(({ tagName }) => tagName.text === 'default');
  return {
    name: node.name.text + (node.questionToken ? '?' : ''),
    type: textOf(node.type),
    default: fallback?.comment,
    description: commentOf(node),
  };
}

/** `node`, and then what it extends in this project. */
function chainOf(node) {
  const base = node.heritageClauses?.[0].types[0].expression.text;
  const isOurs = statements.some(({ name }) => base && name?.text === base);
  return [node, ...(isOurs ? chainOf(declarationOf(base)) : [])];
}

/** The fields of a class or an interface, or those that a type alias spells out. */
export function fieldsOf(name, where) {
  const node = declarationOf(name, where);
  if (ts.isTypeAliasDeclaration(node))
    return node.type.types
      .filter(ts.isTypeLiteralNode)
      .flatMap(({ members }) => members.map(toField));
  return chainOf(node)
    .toReversed()
    .flatMap(({ members }) => [...members])
    .flatMap((member) =>
      ts.isConstructorDeclaration(member)
        ? member.parameters.filter(({ modifiers }) => modifiers)
        : member,
    )
    .map(toField)
    .filter(({ name }) => name !== 'type');
}

/** A function's or a method's parameters and result, as they are written. */
export function signatureOf(node) {
  const parameters = node.parameters.map(textOf).join(', ');
  return {
    text: `${node.name.text}(${parameters}): ${textOf(node.type)}`,
    parameters: node.parameters.map(({ name }) => textOf(name)),
  };
}

/** The ways in which a method can be called. Where it has overloads, its implementation is not one. */
export function signaturesOf(className, method) {
  const [found] = chainOf(declarationOf(className, 'elements/'))
    .map(({ members }) =>
      members.filter((member) => ts.isMethodDeclaration(member) && member.name.text === method),
    )
    .filter(({ length }) => length);
  return (found.length > 1 ? found.filter(({ body }) => !body) : found).map(signatureOf);
}

/** What a class's constructors give its properties. The analyzer misses `this.a = this.b = false`. */
export function defaultsOf(className) {
  const defaults = {};
  const valueOf = (node) => {
    if (!ts.isBinaryExpression(node) || node.left.expression?.kind !== ts.SyntaxKind.ThisKeyword)
      return textOf(node);
    return (defaults[node.left.name.text] = valueOf(node.right));
  };
  for (const { members } of chainOf(declarationOf(className, 'elements/')).toReversed()) {
    const body = members.find(ts.isConstructorDeclaration)?.body.statements ?? [];
    for (const { expression } of body.filter(ts.isExpressionStatement)) valueOf(expression);
  }
  return defaults;
}

/** The props of a component that is made by Vue's `defineComponent`. */
export function vuePropsOf(name) {
  const valueIn = ({ properties }, key) =>
    properties?.find(({ name }) => name.text === key)?.initializer;
  const [options] = declarationOf(name).declarationList.declarations[0].initializer.arguments;
  return valueIn(options, 'props').properties.map((prop) => ({
    name: `${prop.name.text}?`,
    type:
      textOf(prop.initializer.type?.typeArguments[0]) ??
      textOf(valueIn(prop.initializer, 'type')).toLowerCase(),
    default: textOf(valueIn(prop.initializer, 'default')),
    description: commentOf(prop),
  }));
}
