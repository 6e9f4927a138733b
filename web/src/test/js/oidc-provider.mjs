// A provider of OpenID Connect on loopback, for SingleSignOnTest. It takes the address to send people back to, and prints its own.
// Any name signs in. Some names get an ID token that is spoilt in one way, and signed again.
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const newKey = () => generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;
const key = newKey();
const SPOILT = {
  "wrong-audience": { aud: "another-client" },
  "wrong-issuer": { iss: "https://elsewhere.example" },
  expired: { iat: 1_600_000_000, exp: 1_600_000_600 },
  forged: {},
  "signed-again": {},
};

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;
const provider = new Provider(issuer, {
  clients: [{ client_id: "blockplex", client_secret: "the-secret-of-this-test", redirect_uris: [process.argv[2]] }],
  jwks: { keys: [key.export({ format: "jwk" })] },
  pkce: { required: () => true },
});
provider.use(async (context, next) => {
  await next();
  const [header, payload] = context.body?.id_token?.split(".") ?? [];
  const claims = payload && JSON.parse(Buffer.from(payload, "base64url"));
  if (claims && SPOILT[claims.sub]) {
    const text = `${header}.${Buffer.from(JSON.stringify({ ...claims, ...SPOILT[claims.sub] })).toString("base64url")}`;
    const signature = sign("sha256", Buffer.from(text), claims.sub === "forged" ? newKey() : key);
    context.body.id_token = `${text}.${signature.toString("base64url")}`;
  }
});
server.on("request", provider.callback());
process.stdout.write(`${issuer}\n`);
