package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a provider of OpenID Connect. */
final class SignOnOptions {
    @Option(
            names = "--oidc-issuer",
            paramLabel = "URL",
            description =
                    "Offer single sign-on at this provider of OpenID Connect. The client's secret goes in BLOCKPLEX_OIDC_SECRET.")
    String issuer = "";

    @Option(names = "--oidc-client", paramLabel = "ID", description = "The client's id at that provider.")
    String client = "";

    @Option(
            names = "--oidc-admits",
            paramLabel = "WHO",
            description = "invited (default), or all whom the provider signs in.")
    String admits = "invited";

    SingleSignOn.@Nullable Settings settings(Site site, Terminal terminal) {
        if (issuer.isEmpty() && client.isEmpty()) {
            return null;
        } else if (site.publicUrl() == null) {
            throw INVALID.because("Single sign-on needs --public-url, to which the provider sends people back.");
        } else if (!admits.matches("invited|all")) {
            throw INVALID.because("--oidc-admits is “" + admits + "”; give invited or all.");
        }
        return new SingleSignOn.Settings(
                issuer, client, terminal.variable("BLOCKPLEX_OIDC_SECRET").orElse(""), admits.equals("all"));
    }
}
