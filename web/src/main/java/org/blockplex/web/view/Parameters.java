package org.blockplex.web.view;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads and writes the parameters of an address. */
public final class Parameters {
    private Parameters() {}

    /** The whole number that the text holds, or the fallback if it holds anything else. */
    public static int natural(@Nullable String text, int fallback) {
        return text != null && text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : fallback;
    }

    /** A path with its query, from names and values in turn. Empty values are left out. */
    public static String address(String path, String... namesAndValues) {
        StringJoiner query = new StringJoiner("&", path.contains("?") ? "&" : "?", "").setEmptyValue("");
        for (int name = 0; name < namesAndValues.length; name += 2) {
            String value = namesAndValues[name + 1];
            if (!value.isEmpty()) {
                query.add(namesAndValues[name] + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8));
            }
        }
        return path + query;
    }
}
