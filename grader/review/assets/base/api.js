// Requests to the server that served this page.

export class Refusal extends Error {
  /** `status` is HTTP's, or 0 where there was no reply. */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

export async function call(route, request = {}) {
  let response, reply;
  try {
    response = await fetch(`api/${route}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
    });
    reply = await response.json();
  } catch {
    throw new Refusal("grader is not running. Start it again, and open the address that it prints.", 0);
  }
  if (!response.ok) throw new Refusal(reply.error, response.status);
  return reply;
}
