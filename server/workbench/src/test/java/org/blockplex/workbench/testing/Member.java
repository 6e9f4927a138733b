package org.blockplex.workbench.testing;

import java.net.URI;

/** A person on a server with a login: their script, which has a token, and their browser, which has a session. */
public record Member(String id, String name, Client script, Client browser) {
    public static final String PASSWORD = "orchard-ladder-violin";

    public static Client administrator(LocalServer server) {
        return server.client().with("Authorization", "Bearer " + LocalServer.TOKEN);
    }

    /** Invites them, and accepts the invitation. */
    public static Member of(LocalServer server, String name) {
        Client.Reply added = administrator(server)
                .post("/api/people", "{\"name\": \"" + name + "\"}")
                .expect(201);
        String token = administrator(server)
                .post("/api/people/" + added.field("id") + "/tokens", "")
                .expect(201)
                .field("token");
        Client.Reply accepted =
                accept(server.client(), added.field("invitation"), PASSWORD).expect(303);
        return new Member(
                added.field("id"),
                name,
                server.client().with("Authorization", "Bearer " + token),
                withSession(server.client(), accepted));
    }

    public static Client.Reply accept(Client stranger, String invitation, String password) {
        return stranger.postFields(URI.create(invitation).getPath(), "password=" + password + "&again=" + password);
    }

    public static Client withSession(Client stranger, Client.Reply signedIn) {
        return stranger.with(
                "Cookie",
                signedIn.response().headers().allValues("Set-Cookie").getLast().split(";", 2)[0]);
    }

    public void setVisibility(String problem, String visibility) {
        script.send("PATCH", "/api/problems/" + problem, "{\"visibility\": \"" + visibility + "\"}")
                .expect(200);
    }
}
