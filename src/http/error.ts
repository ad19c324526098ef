import { escapeControls } from "../inside.js";

/** Why a call gave no usable response. The message is a sentence for the user, and holds no credentials. */
export class HttpError extends Error {
  override readonly name = "HttpError";

  constructor(
    /**
     * `"request"`: nothing was sent, because a value, the body or a credential is wrong. `"network"`: the exchange
     * failed. `"status"`: the status is not 2xx. `"response"`: the body does not fit the endpoint's schema.
     */
    readonly kind: "request" | "network" | "status" | "response",
    message: string,
    /** The response, for the kinds `"status"` and `"response"`. */
    readonly response?: Response,
  ) {
    super(escapeControls(message));
  }
}
