package org.blockplex.workbench.http.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAUTHENTICATED;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAVAILABLE;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.stream.Stream;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.people.Credentials;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * OpenID Connect's code flow with PKCE. What the way back must match is kept in a cookie of the browser that set out, so any server can
 * finish what another began.
 */
public final class SingleSignOn {
    public static final String PATH = "/login/oidc";
    public static final String RETURN_PATH = PATH + "/return";
    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);
    private static final String COOKIE = "blockplex_sign_on";
    private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(10);
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int MOST_KEY_BYTES = 1 << 20;

    /**
     * The provider, and this server's registration there.
     *
     * @param secret empty for a public client
     * @param admitsAll whether everyone whom the provider knows gets in, without an invitation
     */
    public record Settings(String issuer, String clientId, String secret, boolean admitsAll) {
        public Settings {
            if (!issuer.matches("https://[^\\s?#]+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/[^\\s?#]*)?")
                    || clientId.isBlank()) {
                throw INVALID.because("Single sign-on needs --oidc-issuer, an https address, and --oidc-client.");
            }
        }

        /** Without the secret. */
        @Override
        public String toString() {
            return clientId + " at " + issuer;
        }
    }

    /** Who has come back, and where they were going. */
    public record Arrival(Person person, String next) {}

    private record Provider(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private final Settings settings;
    private final Site site;
    private final Credentials credentials;
    private volatile @Nullable Provider provider;

    public SingleSignOn(Settings settings, Site site, Credentials credentials) {
        this.settings = settings;
        this.site = site;
        this.credentials = credentials;
    }

    /** Sends the browser to the provider. */
    public void begin(Context request, String next, String invitation) {
        State state = new State();
        Nonce nonce = new Nonce();
        CodeVerifier verifier = new CodeVerifier();
        URI address = new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(settings.clientId()),
                        returnAddress(request))
                .endpointURI(provider().metadata().getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI();
        String kept = String.join(
                ":",
                state.getValue(),
                nonce.getValue(),
                verifier.getValue(),
                invitation.matches("\\w{1,64}") ? invitation : "",
                URLEncoder.encode(next, UTF_8));
        SessionCookie.set(request, site, COOKIE, kept, TIME_TO_SIGN_IN);
        request.redirect(address.toString(), HttpStatus.SEE_OTHER);
    }

    public Arrival finish(Context request) {
        String[] kept = requireNonNullElse(request.cookie(COOKIE), "").split(":", -1);
        SessionCookie.set(request, site, COOKIE, "", Duration.ZERO);
        if (kept.length != 5 || kept[0].isEmpty() || !kept[0].equals(request.queryParam("state"))) {
            throw UNAUTHENTICATED.because("This sign-in did not begin in this browser, or took too long. Try again.");
        }
        String code = request.queryParam("code");
        if (code == null || code.isBlank()) {
            throw UNAUTHENTICATED.because("The provider did not sign you in.");
        }
        try {
            IDTokenClaimsSet claims = redeem(
                    new AuthorizationCodeGrant(
                            new AuthorizationCode(code), returnAddress(request), new CodeVerifier(kept[2])),
                    new Nonce(kept[1]));
            String name = Stream.of("name", "preferred_username", "email", "sub")
                    .map(claims::getStringClaim)
                    .filter(claim -> claim != null && !claim.isBlank())
                    .findFirst()
                    .orElseThrow();
            Credentials.Identity identity = new Credentials.Identity(
                    claims.getIssuer().getValue(), claims.getSubject().getValue(), name);
            return new Arrival(
                    credentials.identify(identity, kept[3].isEmpty() ? null : kept[3], settings.admitsAll()),
                    ReturnPaths.local(URLDecoder.decode(kept[4], UTF_8)));
        } catch (BadJOSEException | JOSEException | GeneralException | IllegalArgumentException e) {
            LOG.warn("A sign-in through {} was refused: {}", settings.issuer(), Failures.firstLine(e));
            throw UNAUTHENTICATED.because("The provider’s answer is not valid: " + Failures.firstLine(e) + ".", e);
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private IDTokenClaimsSet redeem(AuthorizationCodeGrant grant, Nonce nonce)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        URI endpoint = provider().metadata().getTokenEndpointURI();
        ClientID client = new ClientID(settings.clientId());
        TokenRequest.Builder exchange = settings.secret().isEmpty()
                ? new TokenRequest.Builder(endpoint, client, grant)
                : new TokenRequest.Builder(
                        endpoint, new ClientSecretBasic(client, new Secret(settings.secret())), grant);
        HTTPRequest http = exchange.build().toHTTPRequest();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(http.send());
        if (!(response instanceof OIDCTokenResponse tokens)
                || tokens.getOIDCTokens().getIDToken() == null) {
            throw new GeneralException(
                    response.indicatesSuccess()
                            ? "It has no ID token"
                            : "It refused the code with "
                                    + response.toErrorResponse()
                                            .getErrorObject()
                                            .getCode());
        }
        return provider().validator().validate(tokens.getOIDCTokens().getIDToken(), nonce);
    }

    /** Found at the first sign-in, so that the server starts while the provider is down. Only signatures by its public keys count. */
    private Provider provider() {
        Provider known = provider;
        if (known != null) {
            return known;
        }
        try {
            Issuer issuer = new Issuer(settings.issuer());
            OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(issuer, TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            JWSVerificationKeySelector<SecurityContext> keys = new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.<SecurityContext>create(
                                    metadata.getJWKSetURI().toURL(),
                                    new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MOST_KEY_BYTES))
                            .refreshAheadCache(false)
                            .build());
            known = new Provider(metadata, new IDTokenValidator(issuer, new ClientID(settings.clientId()), keys, null));
            provider = known;
            return known;
        } catch (IOException | GeneralException e) {
            throw unreachable(e);
        }
    }

    private URI returnAddress(Context request) {
        return URI.create(site.absolute(request, RETURN_PATH));
    }

    private Refusal unreachable(Exception cause) {
        return UNAVAILABLE.because(
                "The provider of single sign-on, " + settings.issuer() + ", cannot be reached, or is none.", cause);
    }
}
