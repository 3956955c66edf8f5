// A page's nearest thing to node:http: a listener that is set up once, and gets each request in a task of its own.
const { port1: server, port2: client } = new MessageChannel();

export function createServer(handle) {
  return {
    listen(_port, _host, ready) {
      server.onmessage = ({ data: url, ports: [reply] }) => {
        const chunks = [];
        handle({ url }, { write: (chunk) => chunks.push(chunk), end: () => reply.postMessage(chunks) });
      };
      ready();
    },
    address: () => ({}),
    close(closed) {
      server.close();
      closed();
    },
  };
}

export function get({ path }, respond) {
  const { port1: answers, port2: reply } = new MessageChannel();
  answers.onmessage = ({ data }) => respond({ toArray: async () => data });
  client.postMessage(path, [reply]);
  return { on() {} };
}
