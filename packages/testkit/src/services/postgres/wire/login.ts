import { createHash, createHmac, pbkdf2Sync, randomBytes } from "node:crypto";
import { serialize } from "pg-protocol";
import type { Address } from "./address.js";
import { BODY, type Frame } from "./frames.js";

const REQUEST = { ok: 0, cleartext: 3, md5: 5, sasl: 10, saslContinue: 11, saslFinal: 12 };

const hmac = (key: Buffer, text: string): Buffer => createHmac("sha256", key).update(text).digest();
const md5 = (data: Buffer | string): string => createHash("md5").update(data).digest("hex");

/** Answers a server's requests for a password. */
export class Login {
  private readonly nonce = randomBytes(18).toString("base64");
  private serverProof: string | undefined;

  constructor(private readonly address: Address) {}

  answer(request: Frame): Frame | undefined {
    const kind = request.readInt32BE(BODY);
    const data = request.subarray(BODY + 4);
    if (kind === REQUEST.ok) return undefined;
    const { user, password } = this.address;
    if (!Object.values(REQUEST).includes(kind) || (kind === REQUEST.sasl && !data.includes("SCRAM-SHA-256\0"))) {
      throw new Error("the server asks for a kind of login other than SCRAM, md5 or a cleartext password");
    }
    if (password === undefined) throw new Error(`the server asks for the password of "${user}", and url has none`);
    switch (kind) {
      case REQUEST.cleartext:
        return serialize.password(password);
      case REQUEST.md5:
        return serialize.password(`md5${md5(Buffer.concat([Buffer.from(md5(password + user)), data]))}`);
      case REQUEST.sasl:
        return serialize.sendSASLInitialResponseMessage("SCRAM-SHA-256", `n,,n=,r=${this.nonce}`);
      case REQUEST.saslContinue:
        return serialize.sendSCRAMClientFinalMessage(this.prove(password, data.toString()));
      default:
        if (data.toString() !== this.serverProof) throw new Error("the server's SCRAM signature is wrong");
        return undefined;
    }
  }

  // RFC 5802, section 3.
  private prove(password: string, challenge: string): string {
    const [, nonce, salt = "", rounds] = /^r=([^,]+),s=([^,]+),i=(\d+)/.exec(challenge) ?? [];
    if (!nonce?.startsWith(this.nonce)) throw new Error("the server's SCRAM challenge is malformed");
    const salted = pbkdf2Sync(password.normalize("NFKC"), Buffer.from(salt, "base64"), Number(rounds), 32, "sha256");
    const reply = `c=biws,r=${nonce}`;
    const transcript = `n=,r=${this.nonce},${challenge},${reply}`;
    const key = hmac(salted, "Client Key");
    const signature = hmac(createHash("sha256").update(key).digest(), transcript);
    this.serverProof = `v=${hmac(hmac(salted, "Server Key"), transcript).toString("base64")}`;
    return `${reply},p=${Buffer.from(key.map((byte, i) => byte ^ (signature[i] ?? 0))).toString("base64")}`;
  }
}
