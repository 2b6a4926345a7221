import { execFileSync } from 'node:child_process';

const out = process.argv[2] ?? 'src/wire/generated';
const source = ['-p', 'proto', 'pisched/v1/recording.proto'];
const unused = ['create', 'verify', 'convert', 'typeurl', 'service'].map((part) => `--no-${part}`);

function pbjs(target: string, file: string, ...flags: string[]): void {
  const args = ['pbjs', '-t', target, '-o', `${out}/${file}`, ...flags, ...source];
  execFileSync('npx', args, { stdio: 'inherit' });
}

// Static code for binary frames, and the reflected schema that the proto3 JSON mapping needs.
pbjs(
  'static-module',
  'messages.js',
  '-w',
  'esm',
  '--dts',
  '--null-semantics',
  '-r',
  'pisched',
  ...unused,
);
pbjs('json', 'schema.json');
