package org.blockplex.workbench.http.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The server's own secret, which acts as an administrator. */
public final class AccessToken {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec key;
    private final String digest;

    public AccessToken(String secret) {
        if (!secret.matches("[ -~]+")) {
            throw INVALID.because(
                    "The access token must be of printable ASCII characters, so that it fits in a header.");
        }
        key = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
        digest = sign("token " + secret);
    }

    /** Compares digests, so the time tells nothing of the token, not even its length. */
    public boolean matches(String guess) {
        return same(sign("token " + guess), digest);
    }

    /** What the database knows such a session by. It depends on the token, so changing that ends them all. */
    public String sessionSecret(String cookie) {
        return sign("session " + cookie);
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + ALGORITHM + ".", e);
        }
    }

    private static boolean same(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
    }
}
