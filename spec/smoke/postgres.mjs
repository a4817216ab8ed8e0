/** A PostgreSQL server of the checks' own: Debian's, in a temporary folder, on the loopback address alone. */
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const VERSIONS = '/usr/lib/postgresql';
const isRoot = process.getuid?.() === 0;

const installed = () =>
  (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .map((version) => join(VERSIONS, version, 'bin'))
    .find((folder) => existsSync(join(folder, 'initdb')));

function install() {
  if (!isRoot) throw new Error('PostgreSQL is missing: run `apt-get install postgresql`, or this check as root');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', 'postgresql']])
    execFileSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  return installed();
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Gives what `use(url)` does, and then stops the server and removes its folder. */
export async function withPostgres(use) {
  const programs = installed() ?? install();
  const folder = mkdtempSync(join(tmpdir(), 'seqline-postgres-'));
  // The server refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ['--pgdata=data', ...args], { ...user, cwd: folder, stdio: 'pipe' });
  try {
    const [password, port] = [randomUUID(), await freePort()];
    writeFileSync(join(folder, 'password'), password);
    if (isRoot) for (const path of [folder, join(folder, 'password')]) chownSync(path, user.uid, user.gid);
    run('initdb', '--username=smoke', '--pwfile=password', '--auth=scram-sha-256', '--no-locale', '--no-sync');
    const settings = `-h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=off`;
    run('pg_ctl', 'start', '--wait', '--log=log', `--options=${settings}`);
    return await use(`postgres://smoke:${password}@127.0.0.1:${port}/postgres`);
  } finally {
    if (existsSync(join(folder, 'data/postmaster.pid'))) run('pg_ctl', 'stop', '--wait', '--mode=fast');
    rmSync(folder, { recursive: true, force: true });
  }
}
