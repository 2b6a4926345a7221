// Follows the Dockerfile without a Docker engine: a folder stands for each stage's file system,
// and this machine's Node for the base image.
import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { type Copy, DockerfileParser, type Env, type From } from 'dockerfile-ast';
import { ROOT, outputOf, tempFolder } from './process.js';

export interface Image {
  base: string;
  root: string;
  workdir: string;
  env: Record<string, string>;
  user: string;
  entrypoint: string[];
  command: string[];
  healthCheck: string[];
}

/** What .dockerignore lets in. It shuts out everything, and then lists exceptions. */
function buildContext(): string {
  const [first, ...exceptions] = readFileSync(join(ROOT, '.dockerignore'), 'utf8')
    .trim()
    .split('\n');
  if (first !== '*') throw new Error('.dockerignore has to start with *');
  const context = tempFolder();
  for (const path of exceptions.map((line) => line.replace(/^!/, ''))) {
    cpSync(join(ROOT, path), join(context, path), { recursive: true });
  }
  return context;
}

const pathIn = (image: Image, path: string): string =>
  join(image.root, posix.resolve(image.workdir, path));

function copy(from: string, paths: string[], image: Image): void {
  const target = paths[paths.length - 1];
  for (const path of paths.slice(0, -1)) {
    const source = join(from, path);
    const intoFolder = target.endsWith('/') && statSync(source).isFile();
    const destination = pathIn(image, intoFolder ? target + basename(path) : target);
    cpSync(source, destination, { recursive: true, verbatimSymlinks: true });
  }
}

/** A command line of the image, with its absolute paths moved under the image's folder. */
export function commandIn(image: Image, [program, ...args]: string[]): [string, string[]] {
  return [program, args.map((arg) => (arg.startsWith('/') ? pathIn(image, arg) : arg))];
}

export async function buildImage(): Promise<Image> {
  const context = buildContext();
  const stages = new Map<string | null, Image>();
  let image!: Image;
  for (const step of DockerfileParser.parse(
    readFileSync(join(ROOT, 'Dockerfile'), 'utf8'),
  ).getInstructions()) {
    const text = step.getArgumentsContent() ?? '';
    const execForm = (): string[] => JSON.parse(text.slice(text.indexOf('[')));
    switch (step.getKeyword()) {
      case 'FROM':
        image = {
          base: (step as From).getImage() ?? '',
          root: tempFolder(),
          workdir: '/',
          env: {},
          user: 'root',
          entrypoint: [],
          command: [],
          healthCheck: [],
        };
        stages.set((step as From).getBuildStage(), image);
        break;
      case 'WORKDIR':
        image.workdir = posix.resolve(image.workdir, text);
        mkdirSync(pathIn(image, '.'), { recursive: true });
        break;
      case 'COPY': {
        const stage = (step as Copy).getFromFlag()?.getValue();
        const paths = step.getArguments().map((argument) => argument.getValue());
        copy(stage ? stages.get(stage)!.root : context, paths, image);
        break;
      }
      case 'RUN': {
        const env = { NODE_ENV: undefined, npm_config_prefer_offline: 'true', ...image.env };
        await outputOf('sh', ['-c', text], { cwd: pathIn(image, '.'), env });
        break;
      }
      case 'ENV':
        for (const each of (step as Env).getProperties())
          image.env[each.getName()] = each.getValue() ?? '';
        break;
      case 'USER':
        image.user = text;
        break;
      case 'HEALTHCHECK':
        image.healthCheck = execForm();
        break;
      case 'ENTRYPOINT':
        image.entrypoint = execForm();
        break;
      case 'CMD':
        image.command = execForm();
        break;
      case 'EXPOSE':
        break;
      default:
        throw new Error(`cannot follow ${step.getKeyword()}`);
    }
  }
  return image;
}
