// Talking to the server.

export class ApiError extends Error {
  constructor({ code, message, faults = [] }) {
    super(message);
    Object.assign(this, { code, faults });
  }
}

export async function send(url, { body, method = body ? "POST" : "GET", signal } = {}) {
  const content = body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  let response;
  try {
    response = await fetch(url, { method, signal, ...content });
  } catch (error) {
    if (signal?.aborted) throw error;
    throw new ApiError({ code: "offline", message: "The server does not answer. Is xle-bridge serve still running?" });
  }
  if (response.ok) return response;
  const unreadable = { code: "internal", message: `The server answered with status ${response.status}.` };
  throw new ApiError(await response.json().catch(() => unreadable));
}

export const routeOf = (...parts) => ["/api/v1/languages", ...parts.map(encodeURIComponent)].join("/");

export const fetchJson = async (url, options) => (await send(url, options)).json();
