import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT, runCli } from './support/process.js';

// Programs depend on every line of these snapshots. Add lines; never change or remove one.

test("the library's exports", async () => {
  const entry = join(ROOT, 'dist/index.d.ts');
  const program = ts.createProgram([entry], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const show = (symbol: ts.Symbol) =>
    `${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation)}`;
  const isPublic = ({ valueDeclaration: at }: ts.Symbol) =>
    !at ||
    (!at.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(at) & ts.ModifierFlags.Private));

  const lines = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .flatMap((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      if (symbol.flags & ts.SymbolFlags.Function) return `${alias.name}${show(symbol)}`;
      const statics =
        symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
      const members = [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()];
      return members
        .filter((each) => each.name !== 'prototype' && isPublic(each))
        .map((each) => `${alias.name}.${each.name}${show(each)}`);
    });
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/exports.txt');
  expect(Object.keys(await import('../src/index.js')).sort()).toEqual([
    'Cell',
    'InputError',
    'Refusal',
    'SchedulerClient',
    'SiteClient',
    'simulate',
  ]);
});

test("the commands' flags", async () => {
  const lines = [];
  for (const command of [
    'demo',
    'serve',
    'emulate',
    'replay',
    'inspect',
    'simulate',
    'solve',
    'compare',
    'bridge edgeric',
  ]) {
    const { code, stdout } = await runCli([...command.split(' '), '--help']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(`--json[^]*Examples:\n  pisched ${command}`),
    ]);
    lines.push(...stdout.match(/(?<=^ {2})--[\w-]+/gm).map((flag) => `${command} ${flag}`));
  }
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/flags.txt');
});
