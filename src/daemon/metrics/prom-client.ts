// Its successor has another name and needs Node 22, so only this file names it.
export { Counter, Gauge, Histogram, Registry } from 'prom-client';
