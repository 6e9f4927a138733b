package org.blockplex.workbench.http;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, false",
        "localhost, false",
        "::1, false",
        "0.0.0.0, true",
        "::, true",
        "192.0.2.7, true",
        "plans.example, true",
        "'', true"
    })
    void anyHostButLoopbackNeedsTheToken(String host, boolean needed) {
        assertEquals(needed, new Site(host, 7070, null).needsToken());
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Plans.Example:443/, https://plans.example",
        "http://plans.example:8080, http://plans.example:8080",
        "https://Example.org/Plans/, https://example.org/Plans"
    })
    void aPublicUrlIsWrittenAsABrowsersOrigin(String given, String origin) {
        assertEquals(origin, new Site("127.0.0.1", 7070, given).publicUrl());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plans.example",
                "ftp://plans.example",
                "https://plans.example/api",
                "https://plans.example/a/../b",
                "https://plans.example/a?b",
                "https://me@plans.example",
                "https://",
                "a b"
            })
    void aPublicUrlThatIsNotPlainIsRefused(String url) {
        assertRefused(INVALID, "public URL", () -> new Site("127.0.0.1", 7070, url));
    }
}
