// The only module that talks to the gateway.

const KEY = "fixgw-token";
const TIMEOUT = 20_000;

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

export const hasToken = () => Boolean(sessionStorage.getItem(KEY));
export const keepToken = (token) => sessionStorage.setItem(KEY, token.replace(/[^\x21-\x7e]/g, ""));
export const dropToken = () => sessionStorage.removeItem(KEY);

/** Paths are relative, so that the console also works under a proxy's prefix. */
export async function call(method, path, values = {}) {
  const query = method === "GET" ? new URLSearchParams(values).toString() : "";
  let response, answer;
  try {
    response = await fetch(`.${path}${query && `?${query}`}`, {
      method,
      headers: { Authorization: `Bearer ${sessionStorage.getItem(KEY)}`, "Content-Type": "application/json" },
      body: method === "GET" ? undefined : JSON.stringify(values),
      signal: AbortSignal.timeout(TIMEOUT),
    });
    answer = await response.json();
  } catch {
    throw new Refusal("The gateway does not answer.", 0);
  }
  if (!response.ok) throw new Refusal(answer.error, response.status);
  return answer;
}

export const get = (path, values) => call("GET", path, values);

export const operations = new Map();

export async function loadOperations() {
  const listed = await get("/api/operations");
  operations.clear();
  for (const operation of listed) operations.set(operation.name, operation);
}

export async function operate(name, values) {
  const { method, path } = operations.get(name);
  const rest = { ...values };
  const filled = path.replace(/\{(\w+)[^}]*\}/g, (_, key) => {
    delete rest[key];
    return encodeURIComponent(values[key]);
  });
  const result = await call(method, filled, rest);
  if (method !== "GET") dispatchEvent(new Event("operated"));
  return result;
}
