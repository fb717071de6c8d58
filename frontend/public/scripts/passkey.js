// Passes the server's WebAuthn options to the browser, and its answer back. Bytes travel as base64url.
const bytes = (text) => Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (sign) => sign.charCodeAt(0));
const text = (buffer) => btoa(String.fromCharCode(...new Uint8Array(buffer))).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

export async function answer(json) {
  const { extensions, ...options } = JSON.parse(json);
  const publicKey = { ...options, challenge: bytes(options.challenge) };
  if (options.user) {
    publicKey.user = { ...options.user, id: bytes(options.user.id) };
    publicKey.excludeCredentials = options.excludeCredentials.map(({ id }) => ({ type: 'public-key', id: bytes(id) }));
  }
  const key = await navigator.credentials[options.user ? 'create' : 'get']({ publicKey });
  const parts = options.user ? ['attestationObject'] : ['authenticatorData', 'signature', 'userHandle'];
  const response = Object.fromEntries(['clientDataJSON', ...parts].map((part) => [part, text(key.response[part])]));
  if (options.user) {
    response.transports = [];
  }
  return JSON.stringify({ id: key.id, rawId: key.id, type: key.type, response, clientExtensionResults: {} });
}
