import { Publisher, Subscriber } from 'zeromq';

// The floor: zeromq as it comes, answering every frame with the same few bytes.

const [metrics, weights] = process.argv.slice(2);
const [subscriber, publisher] = [new Subscriber(), new Publisher({ sendTimeout: 0 })];
subscriber.subscribe();
subscriber.connect(metrics);
await publisher.bind(weights);
for await (const [frame] of subscriber) await publisher.send(frame.subarray(0, 8));
