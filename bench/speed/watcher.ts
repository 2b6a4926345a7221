import { get } from 'node:http';

// What Prometheus and an open page ask of a daemon, from a process of their own.

const url = process.argv[2];
const fetchOne = (path: string): unknown => get(url + path, (response) => response.resume());

setInterval(() => fetchOne('/metrics'), 1000);
setInterval(() => fetchOne('/page/status'), 500);
console.log(JSON.stringify({ url }));
