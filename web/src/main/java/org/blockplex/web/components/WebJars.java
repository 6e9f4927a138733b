package org.blockplex.web.components;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Where the browser's libraries are served. Their versions stand in the POM alone. */
public final class WebJars {
    private WebJars() {}

    /** The address of an npm package's folder, with a slash at its end. */
    public static String folder(String name) {
        String facts = "/META-INF/maven/org.webjars.npm/" + name + "/pom.properties";
        try (InputStream in = Objects.requireNonNull(WebJars.class.getResourceAsStream(facts), facts)) {
            Properties properties = new Properties();
            properties.load(in);
            return "/webjars/" + name + "/" + properties.getProperty("version") + "/";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
