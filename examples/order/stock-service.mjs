// A stand-in for a shop's stock system. It listens on loopback, at the port given or 4010.
import { createServer } from 'node:http';

const stock = new Set(['cap', 'water bottle']);
const reservations = new Map();

const server = createServer(({ url, headers }, response) => {
  const answer = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  if (!stock.has(decodeURIComponent(url.split('/')[2]))) return answer(409, { reason: 'sold out' });
  // A repeated request gets its first answer, and reserves nothing twice.
  const key = headers['idempotency-key'];
  if (!reservations.has(key)) reservations.set(key, `R-${reservations.size + 1}`);
  answer(201, { reservation: reservations.get(key) });
});
server.listen(process.argv[2] ?? 4010, '127.0.0.1', () =>
  console.log(`Listening on port ${server.address().port}`),
);
